package io.github.tandemsolver.formats.internal.roads;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A routing engine. Profiles go by their {@link Mode#usualName}. Any thread may call it, and it reports every fault as an
 * {@link InputException}.
 */
public interface Router {
    /** In metres. A point that is farther from every road cannot be reached. */
    int FARTHEST_FROM_ROAD = 500;

    Set<String> profiles();

    /** The profiles with their other names, for a message. */
    default String describeProfiles() {
        return profiles().stream().map(Mode::describe).collect(Collectors.joining(" or "));
    }

    /** Gets ready for the profiles of one problem, or refuses them. Returns warnings for the user. */
    List<String> prepare(Set<String> profiles);

    /** The legs between the points, except those among the first {@code known}. */
    LegTable legs(String profile, List<Point> points, int known);

    /** The points of each leg between the waypoints. A leg without a route has none, and an unknown profile has no legs. */
    List<List<Point>> paths(String profile, List<Point> waypoints);

    /** The roads that matter most around the places, the most important first, with so many points at most. */
    default List<Street> streets(Set<String> profiles, List<Point> places, int mostPoints) {
        return List.of();
    }

    /** Whether each question is a call to a server. */
    default boolean isRemote() {
        return false;
    }

    /** The superclass of the public class for roads, whose public methods must not name a router. */
    abstract class Holder {
        private final Router router;

        protected Holder(Router router) {
            this.router = router;
        }

        public static Router routerOf(Holder roads) {
            return roads.router;
        }
    }
}
