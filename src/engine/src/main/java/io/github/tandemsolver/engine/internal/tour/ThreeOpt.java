package io.github.tandemsolver.engine.internal.tour;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Shortens one route by iterated 3-opt on neighbour lists, which includes 2-opt and Or-opt. A double bridge between
 * nearby stops leaves each local optimum. It knows only the cost of legs. If they are asymmetric, it reverses nothing.
 * The names t1 to t6 are Lin and Kernighan's: edges t1-t2, t3-t4 and t5-t6 make way for t2-t3, t4-t5 and t6-t1.
 */
final class ThreeOpt {
    private static final int NEIGHBOURS = 8;
    private static final int LONGEST_BRIDGED = 50;

    private final Legs legs;
    private final Effort effort;
    private final RandomGenerator random;
    private final int[] stops;
    private final int pinned;

    /** By node. Node zero is where the free stops begin, and the last is the route's end. The edge between them stays. */
    private final int[] place;

    private final int end;
    private final int[][] neighbours;
    private final Cycle cycle;
    private final IndexSet active;

    /** Since the last local optimum that was kept. */
    private long gained;

    /** Whether the present direction of the search is the route's own. */
    private boolean isAlong;

    ThreeOpt(IndexedProblem problem, Tour tour, Effort effort, RandomGenerator random) {
        this.effort = effort;
        this.random = random;
        VehicleKind kind = problem.kindOf(tour.vehicle);
        legs = kind.legs;
        stops = tour.stops;
        pinned = kind.pinned;
        end = stops.length - pinned + 1;
        place = new int[end + 1];
        place[0] = pinned == 0 ? kind.vehicle.start() : problem.stops.location[stops[pinned - 1]];
        place[end] = kind.vehicle.end();
        cycle = new Cycle(end + 1, effort);
        active = new IndexSet(end + 1);
        int[] nodeOf = new int[problem.stops.location.length];
        for (int node = 1; node < end; node++) {
            place[node] = problem.stops.location[stopOf(node)];
            nodeOf[stopOf(node)] = node;
            active.add(node);
        }
        neighbours = new int[end + 1][];
        Arrays.fill(neighbours, new int[0]);
        for (int node = 1; node < end; node++) {
            int from = node;
            int[] near = problem.neighbours.nearest(stopOf(node), 3 * NEIGHBOURS);
            neighbours[node] = IntStream.concat(
                            Arrays.stream(near)
                                    .map(stop -> nodeOf[stop])
                                    .filter(other -> other > 0 && other != from)
                                    .limit(NEIGHBOURS),
                            IntStream.of(0, end))
                    .toArray();
        }
    }

    /** Goes on for about this much effort. */
    void advance(long amount) {
        long until = effort.spent() + amount;
        while (effort.spent() < until || gained < 0) {
            if (active.isEmpty()) {
                doubleBridge();
            }
            while (!active.isEmpty() && (effort.spent() < until || gained < 0)) {
                int node = active.get(active.size() - 1);
                if (!improve(node, true) && !improve(node, false)) {
                    active.remove(node);
                }
            }
            if (gained < 0) {
                cycle.rollback();
            }
            cycle.commit();
            gained = 0;
        }
    }

    /** Never dearer than the time before. */
    int[] stops() {
        int[] route = stops.clone();
        boolean forward = cycle.next(end, true) == 0;
        for (int i = pinned, node = cycle.next(0, forward); node != end; node = cycle.next(node, forward)) {
            route[i++] = stopOf(node);
        }
        return route;
    }

    private boolean improve(int t1, boolean forward) {
        isAlong = forward == (cycle.next(end, true) == 0);
        int t2 = cycle.next(t1, forward);
        effort.add(NEIGHBOURS / 2);
        if (isFixed(t1, t2)) {
            return false;
        }
        long removed = cost(t1, t2);
        for (int t3 : neighbours[t2]) {
            long gain = removed - cost(t3, t2);
            if (gain > 0
                    && t3 != t1
                    && ((legs.isSymmetric() && reverse(t1, t2, t3, gain, forward))
                            || moveSegment(t1, t2, t3, gain, forward))) {
                return true;
            }
        }
        return false;
    }

    /** A 2-opt move, or two of them. */
    private boolean reverse(int t1, int t2, int t3, long gainSoFar, boolean forward) {
        int t4 = cycle.next(t3, !forward);
        if (t4 == t2 || isFixed(t3, t4)) {
            return false;
        }
        long open = gainSoFar + cost(t4, t3);
        if (open > cost(t4, t1)) {
            exchange(t1, t2, t4, t3);
            gained += open - cost(t4, t1);
            return true;
        }
        effort.add(NEIGHBOURS / 2);
        for (int t5 : neighbours[t4]) {
            long gain = open - cost(t4, t5);
            if (gain > 0 && t5 != t3) {
                int t6 = cycle.next(t5, cycle.isBetween(t2, t5, t4, forward) == forward);
                gain += cost(t5, t6) - cost(t6, t1);
                if (gain > 0 && !isFixed(t5, t6)) {
                    exchange(t1, t2, t4, t3);
                    exchange(t1, t4, t6, t5);
                    gained += gain;
                    return true;
                }
            }
        }
        return false;
    }

    /** Cuts the stretch from t2 to t3 in two, and swaps the halves or reverses both. */
    private boolean moveSegment(int t1, int t2, int t3, long gainSoFar, boolean forward) {
        int t4 = cycle.next(t3, forward);
        if (isFixed(t3, t4)) {
            return false;
        }
        long open = gainSoFar + cost(t3, t4);
        effort.add(NEIGHBOURS / 2);
        for (int t5 : neighbours[t4]) {
            long gain = open - cost(t5, t4);
            if (gain <= 0 || t5 == t3 || !cycle.isBetween(t2, t5, t3, forward)) {
                continue;
            }
            int t6 = cycle.next(t5, forward);
            if (gain + cost(t5, t6) > cost(t1, t6) && !isFixed(t5, t6)) {
                gained += gain + cost(t5, t6) - cost(t1, t6);
                exchange(t1, t2, t3, t4);
                exchange(t1, t3, t6, t5);
                exchange(t3, t5, t2, t4);
                return true;
            }
            t6 = cycle.next(t5, !forward);
            if (legs.isSymmetric() && t5 != t2 && gain + cost(t5, t6) > cost(t1, t6) && !isFixed(t5, t6)) {
                gained += gain + cost(t5, t6) - cost(t1, t6);
                exchange(t1, t2, t6, t5);
                exchange(t2, t5, t3, t4);
                return true;
            }
        }
        return false;
    }

    /** Of three stretches in a row, swaps the first and the last. */
    private void doubleBridge() {
        boolean forward = cycle.next(end, true) == 0;
        isAlong = true;
        int longest = Math.min(LONGEST_BRIDGED, end / 4);
        int a = random.nextInt(end);
        int b = walk(a, random.nextInt(longest), forward);
        int c = walk(b, random.nextInt(longest), forward);
        int d = walk(c, random.nextInt(longest), forward);
        effort.add(longest);
        if (d == end) {
            return;
        }
        int afterA = cycle.next(a, forward);
        int afterB = cycle.next(b, forward);
        int afterC = cycle.next(c, forward);
        int afterD = cycle.next(d, forward);
        gained += cost(a, afterA)
                + cost(b, afterB)
                + cost(c, afterC)
                + cost(d, afterD)
                - cost(a, afterC)
                - cost(d, afterB)
                - cost(c, afterA)
                - cost(b, afterD);
        exchange(a, afterA, d, afterD);
        exchange(a, d, afterC, c);
        exchange(d, c, afterB, b);
        exchange(c, b, afterA, afterD);
    }

    /** One step more than given, but not past the end. */
    private int walk(int from, int steps, boolean forward) {
        int node = from;
        for (int i = 0; i <= steps && node != end; i++) {
            node = cycle.next(node, forward);
        }
        return node;
    }

    private void exchange(int a, int b, int c, int d) {
        cycle.exchange(a, b, c, d);
        active.add(a);
        active.add(b);
        active.add(c);
        active.add(d);
    }

    private long cost(int from, int to) {
        return isAlong ? legs.cost(place[from], place[to]) : legs.cost(place[to], place[from]);
    }

    private boolean isFixed(int one, int other) {
        return Math.abs(one - other) == end;
    }

    private int stopOf(int node) {
        return stops[pinned + node - 1];
    }
}
