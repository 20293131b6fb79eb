package io.github.tandemsolver.quarkus.internal;

import io.quarkus.runtime.annotations.ConfigPhase;
import io.quarkus.runtime.annotations.ConfigRoot;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The {@code quarkus.tandem.roads} properties. They are read when the app starts, and need {@code tandem-roads}. */
@ConfigMapping(prefix = "quarkus.tandem.roads")
@ConfigRoot(phase = ConfigPhase.RUN_TIME)
public interface RoadsConfig {
    /** The property that names a map. */
    String MAP = "quarkus.tandem.roads.map";

    /** The property that names servers. */
    String OSRM = "quarkus.tandem.roads.osrm";

    /** An OpenStreetMap file: {@code .osm.pbf}, {@code .osm} or {@code .osm.gz}. */
    Optional<Path> map();

    /** The folder for imported maps. By default it is {@code .cache/tandem/maps} in the user's home. */
    Optional<Path> mapCache();

    /** The map's profiles that are loaded before the app starts. Any other is loaded when it is first used. */
    @WithDefault("car")
    Optional<List<String>> preload();

    /** OSRM servers in place of a map, each as {@code URL} or {@code PROFILE=URL}. */
    Optional<List<String>> osrm();
}
