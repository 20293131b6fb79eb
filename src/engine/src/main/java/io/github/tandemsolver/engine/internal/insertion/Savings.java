package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Clarke and Wright's savings, for single stops without windows. It joins the ends of chains, the best saving first. */
final class Savings {
    private static final int NEIGHBOURS = 24;
    private static final int FREE = -1;

    /** Once the chains are this few, the ends of all of them are tried together. */
    private static final int FEW_CHAINS = 400;

    private final Draft draft;
    private final StopTable table;
    private final VehicleKind kind;
    private final int[] requests;
    private final boolean isReversible;

    // By request: its cost from the nearest start, and to the nearest end.
    private final long[] outward;
    private final long[] homeward;

    /** By stop number, which doubles the request: what comes before, and then what comes after. */
    private final int[] links;

    // By the request at either end of a chain.
    private final int[] otherEnd;
    private final int[] size;
    private final long[] time;
    private final long[] goods;

    Savings(Draft draft, VehicleKind kind) {
        this.draft = draft;
        this.kind = kind;
        table = draft.problem.stops;
        requests = draft.unserved().toArray();
        int count = draft.problem.requestCount;
        outward = new long[count];
        homeward = new long[count];
        links = new int[2 * count];
        Arrays.fill(links, FREE);
        otherEnd = IntStream.range(0, count).toArray();
        size = new int[count];
        time = new long[count];
        goods = table.reserved.clone();
        int[] starts = draft.problem.kinds.stream()
                .mapToInt(each -> each.vehicle.start())
                .distinct()
                .toArray();
        int[] ends = draft.problem.kinds.stream()
                .mapToInt(each -> each.vehicle.end())
                .distinct()
                .toArray();
        for (int request : requests) {
            outward[request] = Arrays.stream(starts)
                    .mapToLong(start -> kind.legs.cost(start, placeOf(request)))
                    .min()
                    .orElseThrow();
            homeward[request] = Arrays.stream(ends)
                    .mapToLong(end -> kind.legs.cost(placeOf(request), end))
                    .min()
                    .orElseThrow();
            size[request] = 1;
            time[request] = kind.work[StopTable.first(request)];
        }
        isReversible = kind.legs.isSymmetric() && Arrays.equals(outward, homeward);
    }

    /** Whether the chains would mostly be valid routes. */
    static boolean suits(Draft draft) {
        IndexedProblem problem = draft.problem;
        return draft.used().isEmpty()
                && problem.stops.isOneWay
                && !problem.stops.hasWindows
                && !problem.related.exist
                && !problem.conflicts.exist()
                && problem.kinds.stream().noneMatch(kind -> kind.refusesSome || kind.reloads.length > 0);
    }

    /** Gives the chains that fit this kind to idle vehicles, the longest first. Some may break a rule. */
    void build() {
        IntList pairs = new IntList();
        for (int request : requests) {
            for (int stop : draft.problem.neighbours.nearest(StopTable.first(request), NEIGHBOURS)) {
                pairs.add(request);
                pairs.add(StopTable.requestOf(stop));
            }
        }
        join(pairs);
        int[] ends = Arrays.stream(requests).filter(this::isEnd).toArray();
        pairs.clear();
        for (int i = 0; ends.length <= 2 * FEW_CHAINS && i < ends.length * ends.length; i++) {
            pairs.add(ends[i / ends.length]);
            pairs.add(ends[i % ends.length]);
        }
        join(pairs);
        Arrays.stream(ends)
                .filter(end -> isReversible ? isEnd(end) && end <= otherEnd[end] : links[2 * end] == FREE)
                .boxed()
                .sorted(Comparator.comparingLong((Integer end) -> -goodsOf(end, 0))
                        .thenComparingInt(end -> -size[end]))
                .forEach(this::dispatch);
    }

    private void join(IntList pairs) {
        long[] order = new long[pairs.size() / 2];
        for (int i = 0; i < order.length; i++) {
            int from = pairs.get(2 * i);
            int to = pairs.get(2 * i + 1);
            float saving =
                    (float) Math.max(0, homeward[from] + outward[to] - kind.legs.cost(placeOf(from), placeOf(to)));
            order[i] = (long) -Float.floatToIntBits(saving) << 32 | i;
        }
        Arrays.sort(order);
        for (long key : order) {
            tryJoin(pairs.get(2 * (int) key), pairs.get(2 * (int) key + 1));
        }
    }

    private void tryJoin(int from, int to) {
        int exit = isReversible && links[2 * from + 1] != FREE ? 2 * from : 2 * from + 1;
        int entry = isReversible && links[2 * to] != FREE ? 2 * to + 1 : 2 * to;
        if (from == to || size[to] == 0 || links[exit] != FREE || links[entry] != FREE || otherEnd[from] == to) {
            return;
        }
        int head = otherEnd[from];
        int tail = otherEnd[to];
        long joinedTime = time[from] + kind.legs.time(placeOf(from), placeOf(to)) + time[to];
        long duty = kind.legs.time(kind.vehicle.start(), placeOf(head))
                + joinedTime
                + kind.legs.time(placeOf(tail), kind.vehicle.end());
        boolean fits = size[from] + size[to] <= kind.maxStops
                && duty <= Math.min(kind.maxDuration, kind.latestEnd - kind.earliestStart);
        for (int dimension = 0; dimension < table.dimensions; dimension++) {
            fits &= goodsOf(from, dimension) + goodsOf(to, dimension) <= kind.capacity[dimension];
        }
        if (!fits) {
            return;
        }
        links[exit] = to;
        links[entry] = from;
        otherEnd[head] = tail;
        otherEnd[tail] = head;
        size[head] = size[from] + size[to];
        size[tail] = size[head];
        time[head] = joinedTime;
        time[tail] = joinedTime;
        for (int dimension = 0; dimension < table.dimensions; dimension++) {
            long sum = goodsOf(from, dimension) + goodsOf(to, dimension);
            goods[StopTable.first(head) * table.dimensions + dimension] = sum;
            goods[StopTable.first(tail) * table.dimensions + dimension] = sum;
        }
    }

    private void dispatch(int head) {
        int[] stops = new int[size[head]];
        for (int i = 0, previous = FREE, request = head; i < stops.length; i++) {
            stops[i] = StopTable.first(request);
            int next = links[2 * request] == previous ? links[2 * request + 1] : links[2 * request];
            previous = request;
            request = next;
        }
        draft.problem.kinds.stream()
                .filter(each -> draft.idleVehicle(each) != Draft.NONE)
                .min(Comparator.comparingLong((VehicleKind each) -> Math.max(0, goodsOf(head, 0) - each.capacity[0]))
                        .thenComparingLong(each -> costOf(stops, each)))
                .ifPresent(each -> draft.assign(draft.idleVehicle(each), stops));
    }

    private long costOf(int[] stops, VehicleKind driver) {
        long cost = driver.fixedCost;
        int place = driver.vehicle.start();
        for (int stop : stops) {
            cost += driver.legs.cost(place, table.location[stop]);
            place = table.location[stop];
        }
        return cost + driver.legs.cost(place, driver.vehicle.end());
    }

    private boolean isEnd(int request) {
        return links[2 * request] == FREE || links[2 * request + 1] == FREE;
    }

    private long goodsOf(int end, int dimension) {
        return goods[StopTable.first(end) * table.dimensions + dimension];
    }

    private int placeOf(int request) {
        return table.location[StopTable.first(request)];
    }
}
