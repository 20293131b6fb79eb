package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.rule.SameRouteRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a broken route valid by leaving requests out. */
public final class RouteRepair {
    /** Stops to evaluate in all. What is undecided after that is left out, for the search to insert. */
    private static final long BUDGET = 3_000_000;

    private final Route route;
    private final RouteEvaluator evaluator = new RouteEvaluator();
    private final Stop[] buffer;
    private final Map<Request, Integer> ranks = new HashMap<>();
    private final int[] rankAt;
    private final int committed;
    private final BitSet kept = new BitSet();
    private long evaluated;

    private RouteRepair(Route route) {
        this.route = route;
        buffer = new Stop[route.stops().size()];
        // Those that stay in any case get the first ranks.
        committedOf(route).forEach(request -> ranks.put(request, ranks.size()));
        committed = ranks.size();
        rankAt = route.stops().stream()
                .mapToInt(stop -> ranks.computeIfAbsent(stop.request(), first -> ranks.size()))
                .toArray();
    }

    /**
     * Keeps the requests that the vehicle is committed to, and of the others each that is whole, in order, and fits where it is.
     * The result still breaks a rule if the first ones do.
     */
    public static Route of(Route route) {
        RouteRepair repair = new RouteRepair(withoutSplitRequests(route));
        repair.kept.set(0, repair.committed);
        repair.keepWhatFits(repair.committed, repair.ranks.size());
        int size = repair.fillBuffer();
        return Route.of(route.vehicle(), Arrays.asList(repair.buffer).subList(0, size))
                .withPinned(route.pinned());
    }

    /** The requests that have a pinned stop, have their goods aboard, or were assigned to the vehicle by hand. */
    public static Set<Request> committedOf(Route route) {
        Set<Request> committed = new LinkedHashSet<>();
        route.stops().subList(0, route.pinned()).forEach(stop -> committed.add(stop.request()));
        committed.addAll(Progress.of(route.vehicle()).commitments().heldBy(route.vehicle()));
        return committed;
    }

    /** Leaves out the requests whose relatives are on another vehicle: one where a pin holds them, or else an earlier one. */
    public static List<Route> keepingRelatedTogether(List<Route> routes) {
        Map<Relation, Vehicle> holders = new HashMap<>();
        Set<Request> begun = new HashSet<>();
        routes.forEach(route -> committedOf(route).forEach(request -> {
            begun.add(request);
            groupsOf(request).forEach(group -> holders.putIfAbsent(group, route.vehicle()));
        }));
        return routes.stream()
                .map(route -> {
                    List<Stop> kept = route.stops().stream()
                            .filter(stop -> begun.contains(stop.request())
                                    || groupsOf(stop.request())
                                            .allMatch(group -> holders.computeIfAbsent(group, free -> route.vehicle())
                                                    .equals(route.vehicle())))
                            .toList();
                    return kept.size() == route.stops().size()
                            ? route
                            : Route.of(route.vehicle(), kept).withPinned(route.pinned());
                })
                .toList();
    }

    private static Stream<Relation> groupsOf(Request request) {
        return request.stops().stream()
                .flatMap(stop -> stop.relations().stream())
                .map(SameRouteRule::groupOf);
    }

    /** A pinned pickup stays, even without its delivery. */
    public static Route withoutSplitRequests(Route route) {
        Set<Stop> seen = new HashSet<>();
        Set<Request> whole = new HashSet<>();
        for (Stop stop : route.stops()) {
            seen.add(stop);
            Request request = stop.request();
            if (seen.size() <= route.pinned() || (stop.equals(request.last()) && seen.contains(request.first()))) {
                whole.add(request);
            }
        }
        return Route.of(
                        route.vehicle(),
                        route.stops().stream()
                                .filter(stop -> whole.contains(stop.request()))
                                .toList())
                .withPinned(route.pinned());
    }

    /** Tries the requests all at once and then in halves, so that a few misfits in a long route cost a few tries. */
    private void keepWhatFits(int from, int to) {
        if (from == to || evaluated > BUDGET) {
            return;
        }
        kept.set(from, to);
        evaluator.load(route.vehicle(), buffer, fillBuffer());
        evaluated += buffer.length;
        if (!evaluator.isValid()) {
            kept.clear(from, to);
            if (to - from > 1) {
                keepWhatFits(from, (from + to) / 2);
                keepWhatFits((from + to) / 2, to);
            }
        }
    }

    private int fillBuffer() {
        int size = 0;
        for (int position = 0; position < rankAt.length; position++) {
            if (kept.get(rankAt[position])) {
                buffer[size++] = route.stops().get(position);
            }
        }
        return size;
    }
}
