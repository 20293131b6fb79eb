package io.github.tandemsolver.quarkus.internal;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.roads.api.Osrm;
import io.github.tandemsolver.roads.api.RoadMap;
import io.quarkus.arc.DefaultBean;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Offers the configured roads as a bean, if the app has {@code tandem-roads}. */
@Singleton
public final class RoadsProducer {
    private static final Logger LOG = Logger.getLogger(RoadsProducer.class);

    private final Optional<Roads> roads;

    RoadsProducer(RoadsConfig config) {
        if (config.map().isPresent() && config.osrm().isPresent()) {
            throw new ConfigurationException("Both %s and %s name the roads.\nMaybe remove one of the two."
                    .formatted(RoadsConfig.MAP, RoadsConfig.OSRM));
        }
        try {
            roads = config.map()
                    .map(file -> loaded(file, config))
                    .or(() -> config.osrm().map(addresses -> Osrm.at(addresses.toArray(String[]::new))));
        } catch (InputException fault) {
            throw new ConfigurationException(String.valueOf(fault.getMessage()));
        }
    }

    /** Makes this bean at the start, so that a bad map stops the app before it has callers. */
    void start(@Observes StartupEvent event) {}

    @Produces
    Optional<Roads> ifConfigured() {
        return roads;
    }

    @Produces
    @DefaultBean
    Roads roads() {
        return roads.orElseThrow(
                () -> new ConfigurationException("The app injects Roads, but has none.\nMaybe set %s or %s."
                        .formatted(RoadsConfig.MAP, RoadsConfig.OSRM)));
    }

    private static Roads loaded(Path file, RoadsConfig config) {
        Roads map = RoadMap.open(file, config.mapCache().orElse(null), line -> LOG.info(line.strip()));
        config.preload().orElse(List.of()).forEach(profile -> map.travel(profile, List.of()));
        return map;
    }
}
