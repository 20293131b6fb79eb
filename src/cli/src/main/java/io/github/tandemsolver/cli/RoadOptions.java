package io.github.tandemsolver.cli;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.roads.api.Osrm;
import io.github.tandemsolver.roads.api.RoadMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where travel on roads comes from. */
final class RoadOptions {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "Plan on the roads of this OpenStreetMap file: .osm.pbf, .osm or .osm.gz.")
    @Nullable
    Path map;

    @Option(
            names = "--map-cache",
            paramLabel = "DIR",
            description = "The folder for imported maps. Default: ~/.cache/tandem/maps.")
    @Nullable
    Path cache;

    @Option(
            names = "--osrm",
            paramLabel = "[PROFILE=]URL",
            description = "Plan on the roads of this OSRM server. Repeat it for more profiles.")
    List<String> servers = new ArrayList<>();

    /** The flag that names the roads, for messages. */
    Optional<String> flag() {
        return Optional.ofNullable(map != null ? "--map" : servers.isEmpty() ? null : "--osrm");
    }

    Optional<Roads> open(Consumer<String> progress) {
        if (map != null && !servers.isEmpty()) {
            throw new InputException("--map and --osrm both name the roads.\nMaybe leave one of them out.");
        } else if (map == null && cache != null) {
            throw new InputException("--map-cache needs a map.\nMaybe add --map.");
        }
        if (map != null) {
            return Optional.of(RoadMap.open(map, cache, progress));
        }
        return servers.isEmpty() ? Optional.empty() : Optional.of(Osrm.at(servers.toArray(String[]::new)));
    }

    /** For the service. Refuses here what it would refuse at its start. */
    List<String> properties() {
        open(line -> {});
        List<String> properties = new ArrayList<>();
        if (map != null) {
            properties.add("quarkus.tandem.roads.map=" + map.toAbsolutePath());
        }
        if (cache != null) {
            properties.add("quarkus.tandem.roads.map-cache=" + cache.toAbsolutePath());
        }
        if (!servers.isEmpty()) {
            properties.add("quarkus.tandem.roads.osrm=" + String.join(",", servers));
        }
        return properties;
    }
}
