package io.github.tandemsolver.formats.internal.roads;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A way of getting about, with the names that VROOM's, OSRM's, openrouteservice's and Valhalla's users give it. */
public enum Mode {
    CAR(40, "car", "driving-car", "driving", "auto"),
    BIKE(15, "bike", "cycling-regular", "cycling-road", "cycling-mountain", "cycling-electric", "cycling", "bicycle"),
    FOOT(5, "foot", "foot-walking", "foot-hiking", "walking", "pedestrian");

    /** In km/h, along straight lines. */
    public final double speed;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> names;

    Mode(double speed, String... names) {
        this.speed = speed;
        this.names = List.of(names);
    }

    public static Optional<Mode> of(String profile) {
        String name = profile.strip().toLowerCase(Locale.ROOT);
        return Stream.of(values()).filter(mode -> mode.names.contains(name)).findAny();
    }

    /** The one name under which a router knows all names of a mode. Any other profile keeps its own. */
    public static String usualName(String profile) {
        return of(profile).map(Mode::label).orElse(profile);
    }

    /** With its other names, for a message. */
    public static String describe(String profile) {
        return of(profile)
                .map(mode -> mode.label() + " (" + String.join(", ", mode.names.subList(1, mode.names.size())) + ")")
                .orElse(profile);
    }

    public String label() {
        return names.get(0);
    }
}
