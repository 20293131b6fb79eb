package io.github.tandemsolver.roads.internal.map;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.Constants;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.TurnCostsConfig;
import io.github.tandemsolver.formats.internal.roads.Mode;
import java.nio.file.Path;
import java.util.List;

/** How GraphHopper is set up for each mode. Each has a graph of its own, so that a fleet of cars never waits for footpaths. */
final class Profiles {
    /** Raise it with any change here that changes an import. */
    private static final int VERSION = 1;

    /** A car turns round at a junction only if that saves so many seconds. */
    private static final int U_TURN_PENALTY = 60;

    /** Rings of index tiles, each at least 150 m wide. They must cover the distance within which a point snaps. */
    private static final int SEARCHED_RINGS = 6;

    private Profiles() {}

    /** The part of a cache's key that doesn't come from the map. */
    static String keyOf(Mode mode) {
        return mode.label() + "-v" + VERSION + "-graphhopper-" + Constants.VERSION;
    }

    static <G extends GraphHopper> G configure(G hopper, Mode mode, Path folder) {
        hopper.init(new GraphHopperConfig()
                .putObject("graph.location", folder.toString())
                .putObject("graph.encoded_values", encodedValues(mode))
                .putObject(
                        "import.osm.ignored_highways",
                        mode == Mode.CAR ? "footway,cycleway,path,pedestrian,steps,bridleway" : "")
                .putObject("index.max_region_search", SEARCHED_RINGS)
                .putObject("datareader.worker_threads", Runtime.getRuntime().availableProcessors())
                .setCHProfiles(List.of(new CHProfile(mode.label()))));
        hopper.setProfiles(profileOf(mode));
        return hopper;
    }

    private static Profile profileOf(Mode mode) {
        // A price on distance would give ways that are slower than a detour past another stop.
        Profile profile = new Profile(mode.label())
                .setCustomModel(
                        GHUtility.loadCustomModelFromJar(mode.label() + ".json").setDistanceInfluence(0.0));
        return mode == Mode.CAR
                ? profile.setTurnCostsConfig(new TurnCostsConfig(List.of("motorcar", "motor_vehicle"), U_TURN_PENALTY))
                : profile;
    }

    private static String encodedValues(Mode mode) {
        return mode == Mode.CAR
                ? "car_access,car_average_speed"
                : "X_access,X_average_speed,X_priority,X_road_access,mtb_rating,hike_rating,country,road_class,roundabout"
                        .replace("X", mode.label());
    }
}
