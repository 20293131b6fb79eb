package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goods are aboard on a span of legs, and two incompatible spans must not share a leg. */
final class IncompatibleCargoRule extends RoutingRule {
    IncompatibleCargoRule() {
        super(Rule.INCOMPATIBLE_CARGO, Stage.LOAD, "Incompatible cargo", "incompatible");
    }

    @Override
    public boolean appliesTo(Request request) {
        return !request.apartFrom().isEmpty();
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        History history = Progress.of(vehicle).history();
        return history != null && history.leftovers().stream().anyMatch(leftover -> appliesTo(leftover.goods()));
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new Spans();
    }

    @Override
    public boolean separatesTrips() {
        return true;
    }

    @Override
    public boolean needsReloadBetween(Stop earlier, Stop later) {
        return ((earlier.isCollectedForDepot() && carries(later)) || (later.isSuppliedFromDepot() && carries(earlier)))
                && clash(earlier.request(), later.request());
    }

    /** The later of two requests is blamed, at its first stop. */
    @Override
    long excessAt(TimedRoute route, int stop) {
        Itinerary itinerary = route.itinerary;
        Request request = itinerary.stops[stop].request();
        if ((request.cargo() == null && !appliesTo(request)) || !startsSpan(itinerary.stops[stop])) {
            return 0;
        }
        if (clashesWithLeftovers(itinerary, stop)) {
            return 1;
        }
        for (int earlier = 0; earlier < stop; earlier++) {
            if (startsSpan(itinerary.stops[earlier])
                    && clash(request, itinerary.stops[earlier].request())
                    && Math.max(firstLeg(itinerary, earlier), firstLeg(itinerary, stop))
                            <= Math.min(lastLeg(itinerary, earlier), lastLeg(itinerary, stop))) {
                return 1;
            }
        }
        return 0;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "carries the goods of " + words.stop(violation) + " together with incompatible cargo";
    }

    private static boolean clashesWithLeftovers(Itinerary route, int stop) {
        History history = route.history;
        for (int i = 0; history != null && i < history.leftovers().size(); i++) {
            History.Leftover leftover = history.leftovers().get(i);
            if (stop - route.tasksBefore(stop) == leftover.trip()
                    && clash(leftover.goods(), route.stops[stop].request())) {
                return true;
            }
        }
        return false;
    }

    private static boolean carries(Stop stop) {
        return stop.kind() != Stop.Kind.SINGLE || stop.isSuppliedFromDepot() || stop.isCollectedForDepot();
    }

    private static boolean startsSpan(Stop stop) {
        return stop.kind() != Stop.Kind.DELIVERY && carries(stop);
    }

    private static boolean clash(Request one, Request other) {
        return avoids(one, other) || avoids(other, one);
    }

    private static boolean avoids(Request one, Request other) {
        String kind = other.cargo();
        return kind != null && one.apartFrom().contains(kind);
    }

    private static int firstLeg(Itinerary route, int stop) {
        return 1 + (route.stops[stop].isSuppliedFromDepot() ? route.loadingBefore(stop) : stop);
    }

    private static int lastLeg(Itinerary route, int stop) {
        return route.stops[stop].isCollectedForDepot() ? route.unloadingAfter(stop) : route.partnerOf(stop);
    }

    private static final class Spans implements RouteSummary {
        /** By gap: in how many gaps before it something is aboard that clashes with the request asked about last. */
        private int[] barredBefore = new int[0];

        private @Nullable Request asked;

        @Override
        public long rebuild(RouteView route) {
            asked = null;
            if (barredBefore.length < route.size() + 2) {
                barredBefore = new int[2 * route.size() + 2];
            }
            Map<String, Integer> aboard = new HashMap<>();
            Map<String, Integer> avoided = new HashMap<>();
            for (int position = 1; position <= route.size(); position++) {
                if (route.taskAt(position).isSuppliedFromDepot()
                        && !board(route.taskAt(position).request(), 1, aboard, avoided)) {
                    return FORBIDDEN;
                }
            }
            for (int position = 1; position <= route.size(); position++) {
                int change = changeAt(route.taskAt(position));
                if (change != 0 && !board(route.taskAt(position).request(), change, aboard, avoided)) {
                    return FORBIDDEN;
                }
            }
            return 0;
        }

        @Override
        public long price(RouteView route, Insertion insertion) {
            Stop stop = insertion.first.stop();
            Request request = stop.request();
            if ((request.cargo() == null && request.apartFrom().isEmpty()) || !carries(stop)) {
                return 0;
            }
            if (!request.equals(asked)) {
                countBarredGaps(route, request);
                insertion.walked += route.size();
            }
            int from = stop.isSuppliedFromDepot() ? 0 : insertion.firstGap;
            int to = stop.isCollectedForDepot() ? route.size() : insertion.lastGap;
            return barredBefore[to + 1] == barredBefore[from] ? 0 : FORBIDDEN;
        }

        private void countBarredGaps(RouteView route, Request request) {
            asked = request;
            int clashing = 0;
            for (int position = 1; position <= route.size(); position++) {
                Stop stop = route.taskAt(position);
                clashing += stop.isSuppliedFromDepot() && clash(request, stop.request()) ? 1 : 0;
            }
            for (int gap = 0; gap <= route.size(); gap++) {
                clashing += gap > 0 && clash(request, route.taskAt(gap).request()) ? changeAt(route.taskAt(gap)) : 0;
                barredBefore[gap + 1] = barredBefore[gap] + Integer.signum(clashing);
            }
        }

        /** One if the request's goods come aboard here, and minus one if they leave. */
        private static int changeAt(Stop stop) {
            return (stop.kind() == Stop.Kind.PICKUP || stop.isCollectedForDepot() ? 1 : 0)
                    - (stop.kind() == Stop.Kind.DELIVERY || stop.isSuppliedFromDepot() ? 1 : 0);
        }

        /** Tells whether that was allowed. */
        private static boolean board(
                Request request, int change, Map<String, Integer> aboard, Map<String, Integer> avoided) {
            String cargo = request.cargo();
            boolean clashes = cargo != null && avoided.getOrDefault(cargo, 0) > 0;
            for (String kind : request.apartFrom()) {
                clashes |= aboard.getOrDefault(kind, 0) > 0;
                avoided.merge(kind, change, Integer::sum);
            }
            if (cargo != null) {
                aboard.merge(cargo, change, Integer::sum);
            }
            return change < 0 || !clashes;
        }
    }
}
