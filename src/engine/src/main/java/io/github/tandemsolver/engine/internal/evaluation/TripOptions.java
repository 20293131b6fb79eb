package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.rule.RoutingRule;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import java.util.Arrays;
import java.util.List;

/**
 * The trips into which reloads could cut a sequence of tasks, and what each cut costs, whatever the times. Leg {@code i} leads to
 * task {@code i}.
 */
final class TripOptions {
    static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    private long[] detours = new long[0];
    private long[] costToGo = new long[0];
    private int[] lastEnd = new int[0];
    private long[] pairLoads = new long[0];
    private int choices;

    /** Whether a reload is pinned behind the last task. */
    private boolean mustEndEarly;

    // Of the trip that a vehicle has loaded already: where it ends at the latest, and whether at a pinned reload.
    private int lastEndUnderWay;
    private boolean reloadsNext;

    /** Reads an itinerary without reloads. */
    void load(Itinerary route, List<RoutingRule> rules) {
        int size = route.size;
        choices = route.vehicle().reloads().size();
        if (lastEnd.length <= size || detours.length < (size + 1) * choices) {
            lastEnd = new int[2 * size + 1];
            costToGo = new long[lastEnd.length];
            pairLoads = new long[lastEnd.length];
            detours = new long[lastEnd.length * choices];
        }
        priceDetours(route, rules);
        Arrays.fill(lastEnd, 0, size + 1, size);
        for (int dimension = 0; dimension < route.vehicle().capacity().dimensions(); dimension++) {
            limitByLoad(route, dimension);
        }
        for (RoutingRule rule : rules) {
            if (rule.separatesTrips()) {
                limitBy(rule, route);
            }
        }
        Vehicle vehicle = route.vehicle();
        for (int leg : vehicle.pinnedReloads().keySet()) {
            for (int first = 0; first < leg && leg <= size; first++) {
                lastEnd[first] = Math.min(lastEnd[first], leg);
            }
        }
        if (route.history != null) {
            limitByGoodsAboard(route, route.history);
        }
        mustEndEarly = vehicle.pinnedReloads().containsKey(size);
        findCostsToGo(size);
    }

    /** What a reload on the leg adds to the route's cost, or {@link #IMPOSSIBLE}. */
    long detour(int leg, int reload) {
        return detours[leg * choices + reload];
    }

    /** The leg on which a trip that begins with this task must end at the latest. */
    int lastEnd(int first) {
        return lastEnd[first];
    }

    int lastEndUnderWay() {
        return lastEndUnderWay;
    }

    boolean mayFinishUnderWay(int size) {
        return lastEndUnderWay == size && !reloadsNext;
    }

    /** Whether the trip that begins with this task may be the last. */
    boolean mayFinish(int first, int size) {
        return lastEnd[first] == size && (first == size || !mustEndEarly);
    }

    /** The least that the reloads after a trip that begins with this task add. */
    long costToGo(int first) {
        return costToGo[first];
    }

    /** The first of the cheapest reloads on the leg. */
    int cheapest(int leg) {
        int best = 0;
        for (int reload = 1; reload < choices; reload++) {
            best = detour(leg, reload) < detour(leg, best) ? reload : best;
        }
        return best;
    }

    private void priceDetours(Itinerary route, List<RoutingRule> rules) {
        Vehicle vehicle = route.vehicle();
        for (int leg = 0; leg <= route.size; leg++) {
            int from = route.originOf(leg);
            int to = route.locationAt(leg);
            boolean isOpen = true;
            for (int i = 0; i < rules.size() && leg > 0 && leg < route.size; i++) {
                isOpen &= !rules.get(i).forbidsReloadBetween(route.stops[leg - 1], route.stops[leg]);
            }
            long direct =
                    vehicle.cost(from, to) + (leg < route.size ? vehicle.costPerWorkTime() * route.setup[leg] : 0);
            for (int choice = 0; choice < choices; choice++) {
                Stop reload = vehicle.reloads().get(choice);
                int via = reload.location();
                boolean isAllowed = leg < vehicle.pinnedLegs()
                        ? reload.id().equals(vehicle.pinnedReloads().get(leg))
                        : isOpen && vehicle.canDrive(from, via) && vehicle.canDrive(via, to);
                long setup = leg == route.size || via == to ? 0 : route.stops[leg].setup(vehicle);
                long detour =
                        vehicle.cost(from, via) + vehicle.cost(via, to) + vehicle.costPerWorkTime() * setup - direct;
                // Where a vehicle that has left has reloaded is settled, and the whole route's cost will tell the
                // price.
                detours[leg * choices + choice] =
                        !isAllowed ? IMPOSSIBLE : route.history != null && leg < vehicle.pinnedLegs() ? 0 : detour;
            }
        }
    }

    /** The trip that is under way ends after the goods that are aboard, and before any others. */
    private void limitByGoodsAboard(Itinerary route, History history) {
        int lastAboard = route.done - 1;
        int firstOther = route.size;
        for (int task = route.size - 1; task >= route.done; task--) {
            if (history.aboard().contains(route.stops[task].request())) {
                lastAboard = Math.max(lastAboard, task);
            } else if (route.stops[task].isSuppliedFromDepot()) {
                firstOther = task;
            }
        }
        int[] pinned = route.vehicle().pinnedReloads().keySet().stream()
                .mapToInt(leg -> leg)
                .sorted()
                .toArray();
        int made = Math.min(history.done().reloads(), pinned.length);
        int first = made == 0 ? 0 : Math.min(route.size, pinned[made - 1]);
        lastEndUnderWay = Math.max(Math.min(lastEnd[first], firstOther), lastAboard + 1);
        reloadsNext = made < pinned.length;
        if (reloadsNext) {
            lastEndUnderWay = Math.min(pinned[made], route.size);
        }
        for (int leg = Math.max(route.done, route.vehicle().pinnedLegs()); leg <= lastAboard; leg++) {
            Arrays.fill(detours, leg * choices, (leg + 1) * choices, IMPOSSIBLE);
        }
    }

    private void limitByLoad(Itinerary route, int dimension) {
        long capacity = route.vehicle().capacity().get(dimension);
        pairLoads[0] = 0;
        for (int task = 0; task < route.size; task++) {
            Stop stop = route.stops[task];
            pairLoads[task + 1] = pairLoads[task] + (stop.kind() == Stop.Kind.SINGLE ? 0 : stop.loadChange(dimension));
        }
        // A vehicle that has overloaded itself can shed pairs only by delivering them.
        capacity = Math.max(capacity, pairLoads[route.done]);
        for (int first = 0; first < route.size; first++) {
            long collected = route.history == null || first > route.done
                    ? 0
                    : leftoverFrom(first, route, route.history, dimension);
            long peak = pairLoads[first] + collected;
            int end = first;
            for (; end < lastEnd[first]; end++) {
                Stop stop = route.stops[end];
                long supplied = stop.loadAtStart(dimension);
                collected += stop.kind() == Stop.Kind.SINGLE ? stop.loadChange(dimension) + supplied : 0;
                peak = Math.max(peak + supplied, pairLoads[end + 1] + collected);
                if (end < route.done) {
                    peak = pairLoads[end + 1] + collected;
                } else if (peak > capacity) {
                    break;
                }
            }
            lastEnd[first] = end;
        }
    }

    /** On a trip that begins with this task. */
    private static long leftoverFrom(int first, Itinerary route, History history, int dimension) {
        long trip = route.vehicle().pinnedReloads().keySet().stream()
                .filter(leg -> leg <= first)
                .count();
        return first == 0 || route.vehicle().pinnedReloads().containsKey(first)
                ? history.leftoverLoad((int) trip, dimension)
                : 0;
    }

    private void limitBy(RoutingRule rule, Itinerary route) {
        for (int first = route.size - 1; first >= 0; first--) {
            int end = first + 1;
            int most = Math.min(lastEnd[first], lastEnd[first + 1]);
            while (end < most && !rule.needsReloadBetween(route.stops[first], route.stops[end])) {
                end++;
            }
            lastEnd[first] = Math.min(lastEnd[first], end);
        }
    }

    private void findCostsToGo(int size) {
        // Reused: by leg, the least cost of a reload there and of all after it.
        long[] fromLeg = pairLoads;
        for (int first = size; first >= 0; first--) {
            long least = mayFinish(first, size) ? 0 : IMPOSSIBLE;
            for (int end = first + 1; end <= lastEnd[first]; end++) {
                least = Math.min(least, fromLeg[end]);
            }
            costToGo[first] = least;
            long detour = detour(first, cheapest(first));
            fromLeg[first] = detour == IMPOSSIBLE || least == IMPOSSIBLE ? IMPOSSIBLE : detour + least;
        }
    }
}
