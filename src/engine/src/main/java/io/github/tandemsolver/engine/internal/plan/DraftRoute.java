package io.github.tandemsolver.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.collection.Branchless;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.rule.Insertion;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RouteSummary;
import io.github.tandemsolver.engine.internal.rule.RouteView;
import io.github.tandemsolver.engine.internal.rule.Task;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A route being edited, with the forward and backward summaries that make an insertion check constant-time. Position 0
 * is the vehicle's start and {@code size + 1} its end; gap {@code i} lies between positions {@code i} and {@code i + 1}.
 *
 * <p>The summaries know one window a stop, the least work times and capacity. That is exact for most problems. A rule may add a
 * {@link RouteSummary}. Under further rules it is all a relaxation, and {@link ExactCheck} has the last word.
 */
public final class DraftRoute implements RouteView {
    /** Up to here, one loop over all arrays is quicker than a copy of each. */
    private static final int FEW_STOPS = 12;

    public final int vehicle;
    public final VehicleKind kind;
    private final StopTable table;

    private final RuleSummaries summaries;
    private final Conflicts conflicts;

    /** The requests that conflict with one on this route. */
    private final BitSet barred = new BitSet(0);

    /** While stops are being dropped: whether the one before was. */
    private boolean isCut;

    /** Null unless the vehicle may reload and has not left. The arrays below know neither reloads nor their capacity. */
    public final @Nullable Trips trips;

    public int size;
    public int[] stop = new int[0];
    public int[] place = new int[0];
    /** The earliest departure from each position. Times are kept only if the kind {@linkplain VehicleKind#isTimed needs them}. */
    public long[] leave = new long[0];
    /** The latest arrival at each position that keeps the rest on time. */
    public long[] latest = new long[0];

    public long[] gapTime = new long[0];
    public long[] gapCost = new long[0];
    public final RouteLoads loads;
    public long cost;

    // Sums over the stops, which edits keep up to date.
    private long legCosts;
    /** Of the work and of moves. */
    private long stopCosts;

    private int unqualified;
    public boolean valid = true;

    /** The part of the cost that is the vehicle's own {@code RouteCost}. */
    long extraCost;

    /** By how much the cost exceeds what the summaries know of. */
    public long unsummarisedCost;

    /** What the plan pays for its longest duty if that is this route's. */
    long longestDutyCost;

    /** Whether the reloads are left over from edits, and not yet the evaluator's choice. */
    boolean hasProvisionalReloads;

    @Nullable
    Tour frozen;

    public DraftRoute(IndexedProblem problem, int vehicle) {
        this.vehicle = vehicle;
        kind = problem.kindOf(vehicle);
        table = problem.stops;
        conflicts = problem.conflicts;
        loads = new RouteLoads(table, kind.capacity);
        summaries = new RuleSummaries(this, problem);
        trips = kind.reloads.length == 0 || !kind.isSummarised ? null : new Trips(this, table);
        assign(new int[0], 0);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int locationAt(int position) {
        return place[position];
    }

    @Override
    public Stop taskAt(int position) {
        return table.stop(stop[position]);
    }

    @Override
    public Task timingAt(int position) {
        return kind.tasks[stop[position]];
    }

    @Override
    public int pickupBefore(int position) {
        if (!StopTable.isDelivery(stop[position])) {
            return -1;
        }
        int pickup = position - 1;
        while (stop[pickup] != stop[position] - 1) {
            pickup--;
        }
        return pickup;
    }

    @Override
    public long openAt(int position) {
        return table.open[stop[position]];
    }

    @Override
    public long closeAt(int position) {
        return table.close[stop[position]];
    }

    @Override
    public long workAt(int position) {
        return kind.work[stop[position]];
    }

    @Override
    public long travelTime(int gap) {
        return gapTime[gap];
    }

    @Override
    public long earliestLeave(int position) {
        return leave[position];
    }

    @Override
    public long latestArrival(int position) {
        return latest[position];
    }

    @Override
    public boolean countsPrices() {
        return kind.countsPrices;
    }

    /** Whether the request may be on this route at all, wherever its stops go. */
    public boolean admits(int request) {
        return kind.mayTake(request) && size + table.stopCount(request) <= kind.maxStops && !barred.get(request);
    }

    /** What the rules with summaries add to the cost of an insertion, or {@link RouteSummary#FORBIDDEN}. */
    public long price(Insertion insertion) {
        return summaries.price(insertion);
    }

    /** The stop at a position from 1 to {@link #size()}. */
    public int stopAt(int position) {
        return stop[position];
    }

    public int positionOf(int wanted) {
        int position = 1;
        while (stop[position] != wanted) {
            position++;
        }
        return position;
    }

    public int[] stops() {
        return Arrays.copyOfRange(stop, 1, size + 1);
    }

    public long cost() {
        return cost;
    }

    public boolean isValid() {
        return valid;
    }

    /** The first gap after the pinned stops from which the rest of the route can still start at the given time. */
    public int firstGapOpenAt(long time) {
        int gap = kind.pinned;
        while (gap <= size && latest[gap + 1] < time) {
            gap++;
        }
        return gap;
    }

    /** The first gap from the given one on that the vehicle reaches too late for the given time. */
    public int firstGapLeftAfter(long time, int from) {
        int gap = from;
        while (gap <= size && leave[gap] <= time) {
            gap++;
        }
        return gap;
    }

    public void assign(int[] stops, int count) {
        if (trips != null) {
            trips.clear(count);
        }
        reserve(count);
        size = count;
        System.arraycopy(stops, 0, stop, 1, count);
        place[0] = kind.vehicle.start();
        legCosts = 0;
        stopCosts = 0;
        unqualified = 0;
        loads.clear();
        for (int position = 1; position <= size; position++) {
            place[position] = table.location[stop[position]];
            count(stop[position], 1);
        }
        place[size + 1] = kind.vehicle.end();
        if (kind.done <= size) {
            place[kind.done] = kind.origin;
        }
        for (int gap = 0; gap <= size; gap++) {
            measure(gap);
        }
        summarise();
    }

    /** Leaves the summaries stale until {@link #summarise()}. */
    void insert(int newStop, int gap) {
        if (trips != null) {
            trips.makeRoom(newStop, gap, !table.isPair(StopTable.requestOf(newStop)));
        }
        reserve(size + 1);
        legCosts = size == 0 ? 0 : legCosts - gapCost[gap];
        count(newStop, 1);
        shiftFrom(gap + 1);
        size++;
        stop[gap + 1] = newStop;
        place[gap + 1] = table.location[newStop];
        measure(gap);
        measure(gap + 1);
    }

    /** Moves a position and all later ones up by one. */
    private void shiftFrom(int position) {
        int moved = size + 2 - position;
        if (moved > FEW_STOPS) {
            System.arraycopy(stop, position, stop, position + 1, moved);
            System.arraycopy(place, position, place, position + 1, moved);
            System.arraycopy(gapCost, position, gapCost, position + 1, moved);
            if (kind.isTimed) {
                System.arraycopy(gapTime, position, gapTime, position + 1, moved);
            }
            return;
        }
        for (int from = size + 1; from >= position; from--) {
            stop[from + 1] = stop[from];
            place[from + 1] = place[from];
            gapCost[from + 1] = gapCost[from];
            gapTime[from + 1] = gapTime[from];
        }
    }

    /** Drops the stops of every request that is no longer on this vehicle. Leaves the summaries stale. */
    void dropDeparted(int[] vehicleOf) {
        if (trips != null) {
            trips.keep(request -> vehicleOf[request] == vehicle);
        }
        int first = 1;
        while (first <= size && vehicleOf[StopTable.requestOf(stop[first])] == vehicle) {
            first++;
        }
        int kept = first - 1;
        for (int position = first; position <= size + 1; position++) {
            if (position <= size && vehicleOf[StopTable.requestOf(stop[position])] != vehicle) {
                leaveOut(this, position);
            } else {
                keep(this, position, ++kept);
            }
        }
        size = kept - 1;
    }

    /** Becomes a route of the same kind, less two requests, which may be the same one. */
    public void copyWithout(DraftRoute other, int request, int otherRequest) {
        reserve(other.size);
        copySumsFrom(other);
        loads.copyStartFrom(other.loads);
        int kept = 0;
        for (int position = 1; position <= other.size + 1; position++) {
            int aboard = StopTable.requestOf(other.stop[position]);
            if (position <= other.size && (aboard == request || aboard == otherRequest)) {
                leaveOut(other, position);
            } else {
                keep(other, position, ++kept);
            }
        }
        size = kept - 1;
        if (trips != null) {
            trips.clear(size);
        }
        summarise();
    }

    private void leaveOut(DraftRoute source, int position) {
        count(source.stop[position], -1);
        legCosts -= source.gapCost[position - 1];
        isCut = true;
    }

    private void keep(DraftRoute source, int position, int newPosition) {
        stop[newPosition] = source.stop[position];
        place[newPosition] = source.place[position];
        if (isCut) {
            legCosts -= source.gapCost[position - 1];
            measure(newPosition - 1);
            isCut = false;
        } else {
            gapTime[newPosition - 1] = source.gapTime[position - 1];
            gapCost[newPosition - 1] = source.gapCost[position - 1];
        }
    }

    private void count(int counted, int sign) {
        stopCosts += sign * kind.costOf(counted);
        unqualified += kind.mayTake(StopTable.requestOf(counted)) ? 0 : sign;
        loads.count(counted, sign);
    }

    private void copySumsFrom(DraftRoute other) {
        legCosts = other.legCosts;
        stopCosts = other.stopCosts;
        unqualified = other.unqualified;
    }

    void summarise() {
        frozen = null;
        boolean onTime = !kind.isTimed || summariseTimes();
        cost = kind.fixedCost + legCosts + stopCosts;
        unsummarisedCost = 0;
        // The way over a reload may be quicker than the direct leg.
        valid = loads.summarise(stop, size)
                && (onTime || kind.reloads.length > 0)
                && size <= kind.maxStops
                && unqualified == 0;
        if (kind.hasSummaries) {
            long added = summaries.rebuild();
            valid &= added < RouteSummary.FORBIDDEN;
            cost += added < RouteSummary.FORBIDDEN ? added : 0;
            noteDuty(summaries.duty());
        }

        if (conflicts.exist()) {
            valid &= summariseConflicts();
        }
        if (size == 0) { // An idle vehicle doesn't drive, so whoever joins it saves no leg.
            gapCost[0] = 0;
            cost = 0;
            valid = true;
        }
    }

    /** After {@link #summarise()}: adds the cost of the reloads as they are, and tells whether the route is valid with them. */
    boolean keepReloads() {
        if (trips == null || kind.needsEvaluator || !valid || !(trips.rebuild() || size == 0)) {
            return false;
        }
        cost += trips.addedCost();
        noteDuty(trips.duty());
        hasProvisionalReloads = size > 0;
        return true;
    }

    void noteDuty(long duty) {
        longestDutyCost = Prices.LONGEST_DUTY.of(kind.vehicle, duty);
    }

    void copyFrom(DraftRoute other) {
        if (trips != null) {
            trips.copyFrom(requireNonNull(other.trips), other.size);
        }
        reserve(other.size);
        size = other.size;
        int length = size + 2;
        System.arraycopy(other.stop, 0, stop, 0, length);
        System.arraycopy(other.place, 0, place, 0, length);
        System.arraycopy(other.gapCost, 0, gapCost, 0, length);
        if (kind.isTimed) {
            System.arraycopy(other.leave, 0, leave, 0, length);
            System.arraycopy(other.latest, 0, latest, 0, length);
            System.arraycopy(other.gapTime, 0, gapTime, 0, length);
        }
        loads.copyFrom(other.loads, size);
        copySumsFrom(other);
        if (conflicts.exist()) {
            barred.clear();
            barred.or(other.barred);
        }
        cost = other.cost;
        valid = other.valid;
        summaries.rebuildLater();
        extraCost = other.extraCost;
        unsummarisedCost = other.unsummarisedCost;
        longestDutyCost = other.longestDutyCost;
        hasProvisionalReloads = other.hasProvisionalReloads;

        frozen = other.frozen;
    }

    boolean hasSameStops(DraftRoute other) {
        return Arrays.equals(stop, 1, size + 1, other.stop, 1, other.size + 1);
    }

    /** The route as it is now, to keep. */
    public Tour freeze() {
        if (frozen == null) {
            frozen = new Tour(vehicle, stops(), cost, valid);
        }
        return frozen;
    }

    private void measure(int gap) {
        gapTime[gap] = kind.isTimed && gap >= kind.done ? kind.legs.time(place[gap], place[gap + 1]) : 0;
        gapCost[gap] = kind.legs.cost(place[gap], place[gap + 1]);
        legCosts += gapCost[gap];
    }

    private boolean summariseConflicts() {
        boolean isFree = true;
        barred.clear();
        for (int position = 1; position <= size; position++) {
            isFree &= !barred.get(StopTable.requestOf(stop[position]));
            conflicts.addBarredBy(StopTable.requestOf(stop[position]), barred);
        }
        return isFree;
    }

    private boolean summariseTimes() {
        long[] work = kind.work;
        long time = kind.earliestStart;
        if (table.hasReleaseTimes && trips == null && kind.isSummarised) {
            time = Math.max(time, latestRelease());
        }
        long deadline = kind.latestEnd;

        long lateness = 0;
        leave[0] = time;
        latest[size + 1] = deadline;
        // One loop for both directions lets the processor overlap two chains of dependent additions.
        for (int ahead = 1, back = size; ahead <= size; ahead++, back--) {
            int next = stop[ahead];
            time = Branchless.max(time + gapTime[ahead - 1], table.open[next]);
            lateness |= table.close[next] - time;
            time += work[next];
            leave[ahead] = time;

            int earlier = stop[back];
            deadline = Branchless.min(deadline - gapTime[back] - work[earlier], table.close[earlier]);
            latest[back] = deadline;
        }
        return lateness >= 0 && time + gapTime[size] <= latest[size + 1];
    }

    private long latestRelease() {
        long release = 0;
        for (int position = 1; position <= size; position++) {
            release = Math.max(release, kind.tasks[stop[position]].release());
        }
        return release;
    }

    private void reserve(int stops) {
        if (stop.length < stops + 2) {
            int length = stops + stops / 2 + 8;
            stop = Arrays.copyOf(stop, length);
            place = Arrays.copyOf(place, length);
            gapTime = Arrays.copyOf(gapTime, length);
            gapCost = Arrays.copyOf(gapCost, length);
            leave = new long[length];
            latest = new long[length];
            loads.reserve(length);
        }
    }
}
