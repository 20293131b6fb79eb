package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RuleSet;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the reloads that make a route valid and cheapest. Of equals it takes the shortest duty if that matters, then the shortest
 * distance and the fewest reloads.
 *
 * <p>It is a best-first search over trips. Of two ways to the same reload, one that is no earlier and no cheaper is dropped. That is
 * exact, except with breaks, ride limits, or a duty that depends on due times or several windows. With those, a short route tries
 * all ways.
 */
final class ReloadPlanner {
    private static final int LONGEST_TO_TRY_ALL = 7;

    private final TimedRoute route;
    private final BooleanSupplier isValid;
    private final LongSupplier exactCost;
    private final Itinerary direct = new Itinerary();
    private final TripOptions options = new TripOptions();
    private final PriorityQueue<PartialRoute> open = new PriorityQueue<>((one, other) -> one.bound != other.bound
            ? Long.compare(one.bound, other.bound)
            : Integer.compare(one.reloads, other.reloads));
    private final List<List<PartialRoute>> settled = new ArrayList<>();
    private final PartialRoute cursor = new PartialRoute();
    private final long[] best = new long[4];
    private final long[] tried = new long[best.length];
    private @Nullable Stop[] placement = new Stop[0];
    private boolean mindsDuty;
    private boolean triesAll;
    private long maxDuration;
    private long maxTravelTime;
    private long maxDistance;
    private long maxReloads;
    private int effort;

    /** The two functions judge the route as it is loaded. */
    ReloadPlanner(TimedRoute route, BooleanSupplier isValid, LongSupplier exactCost) {
        this.route = route;
        this.isValid = isValid;
        this.exactCost = exactCost;
    }

    int effort() {
        return effort;
    }

    /** Tells whether any reloads make the route valid, and if so leaves it with the best. */
    boolean placeCheapest(RuleSet inUse) {
        prepare(inUse);
        PartialRoute chosen = null;
        PartialRoute loaded = null;
        for (PartialRoute next = open.poll(); next != null && next.bound <= best[0]; next = open.poll()) {
            if (next.leg > direct.size) {
                loaded = next;
                chosen = isBest(next) ? next : chosen;
            } else if (triesAll || next.isUnderWay || settle(next)) {
                extend(next);
            }
        }
        return chosen != null && (chosen.equals(loaded) || load(chosen));
    }

    /** After {@link #placeCheapest} has failed: reloads wherever the goods need it, so that the route shows its real fault. */
    void placeWhereNeeded() {
        Vehicle vehicle = direct.vehicle();
        Arrays.fill(placement, null);
        long left = maxReloads - vehicle.pinnedReloads().size();
        int made = direct.history == null ? -1 : direct.history.done().reloads();
        int lastEnd = made == 0 ? options.lastEndUnderWay() : Math.max(1, options.lastEnd(0));
        for (int leg = 0, placed = 0; leg <= direct.size; leg++) {
            int choice = options.cheapest(leg);
            boolean isPossible = options.detour(leg, choice) != TripOptions.IMPOSSIBLE;
            if (isPossible && (leg < vehicle.pinnedLegs() || (leg < direct.size && leg >= lastEnd && left-- > 0))) {
                placement[leg] = vehicle.reloads().get(choice);
                lastEnd = ++placed == made ? options.lastEndUnderWay() : Math.max(leg + 1, options.lastEnd(leg));
            }
        }
        route.load(vehicle, direct.tasks, direct.size, placement);
    }

    private void prepare(RuleSet inUse) {
        Vehicle vehicle = route.itinerary.vehicle();
        direct.load(vehicle, route.itinerary.tasks, route.itinerary.taskCount, null);
        options.load(direct, inUse.rules);
        if (placement.length <= direct.size) {
            placement = new Stop[2 * direct.size + 1];
        }
        while (settled.size() <= direct.size) {
            settled.add(new ArrayList<>());
        }
        settled.forEach(List::clear);
        mindsDuty = inUse.mindsDuty;
        maxDuration = limit(Rule.MAX_DURATION);
        maxTravelTime = limit(Rule.MAX_TRAVEL_TIME);
        maxDistance = limit(Rule.MAX_DISTANCE);
        maxReloads = Math.max(
                vehicle.limit(Rule.MAX_RELOADS),
                direct.history == null ? 0 : vehicle.pinnedReloads().size());
        triesAll = direct.size <= LONGEST_TO_TRY_ALL
                && (!direct.breaks.isEmpty()
                        || direct.hasRideLimit
                        || (mindsDuty && (direct.hasDueTime || hasSeveralWindows())));
        effort = 10 * direct.size;
        Arrays.fill(best, Long.MAX_VALUE);
        open.clear();
        cursor.copy(new PartialRoute());
        cursor.time = direct.progress.earliestStart(vehicle);
        cursor.latestDeparture = Request.NO_LIMIT;
        cursor.location = vehicle.start();
        if (direct.history != null) {
            resume(direct.history);
            return;
        }
        if (!vehicle.pinnedReloads().containsKey(0)) {
            offer(null, 0, null, 0);
        }
        offerReloads(null, 0);
    }

    /** Begins where the vehicle is next free, on the trip that it has loaded last. */
    private void resume(History history) {
        cursor.time = direct.resumption(history);
        cursor.location = history.free().location();
        PartialRoute trip = new PartialRoute();
        int tasks = 0;
        for (Timeline.Halt halt : history.done().halts()) {
            if (!halt.stop().isReload()) {
                tasks++;
            } else if (tasks <= direct.done) {
                PartialRoute next = new PartialRoute();
                next.before = trip;
                next.leg = tasks;
                next.reload = halt.stop();
                trip = next;
                cursor.reloads++;
            }
        }
        trip.copy(cursor);
        trip.isUnderWay = true;
        open.add(trip);
    }

    private long limit(Rule rule) {
        return direct.tolerances.extend(direct.vehicle().limit(rule), rule, null);
    }

    private boolean hasSeveralWindows() {
        return Stream.concat(Arrays.stream(direct.stops, 0, direct.size), direct.vehicle().reloads().stream())
                .anyMatch(stop -> stop.windows().size() > 1);
    }

    /** Tries each end for the trip that begins at the route's last reload. */
    private void extend(PartialRoute start) {
        Vehicle vehicle = direct.vehicle();
        long release = 0;
        boolean isOnTime = beginTrip(start, release);
        int firstOpen = start.isUnderWay ? direct.done : start.leg;
        for (int end = firstOpen; isOnTime; end++) {
            if (end > start.leg || (start.isUnderWay && start.reload == null)) {
                offerReloads(start, end);
            }
            if (end == direct.size
                    && (start.isUnderWay ? options.mayFinishUnderWay(end) : options.mayFinish(start.leg, end))
                    && vehicle.canDrive(cursor.location, vehicle.end())) {
                offer(start, end + 1, null, 0);
            }
            if (end >= (start.isUnderWay ? options.lastEndUnderWay() : options.lastEnd(start.leg))) {
                return;
            }
            int first = end;
            if (!start.isUnderWay && direct.stops[end].request().releaseTime() > Math.max(release, start.time)) {
                // The whole trip leaves later.
                release = direct.stops[end].request().releaseTime();
                isOnTime = beginTrip(start, release);
                first = start.leg;
            }
            for (int task = first; task <= end && isOnTime; task++) {
                Stop stop = direct.stops[task];
                long setup = stop.location() == cursor.location ? 0 : stop.setup(vehicle);
                isOnTime = vehicle.canDrive(cursor.location, stop.location());
                cursor.drive(vehicle, stop.location());
                isOnTime &= cursor.work(stop, direct.windowsAt(task), setup + direct.service[task]);
                effort += 4;
            }
        }
    }

    private boolean beginTrip(PartialRoute start, long release) {
        cursor.copy(start);
        cursor.time = Math.max(cursor.time, release);
        Stop reload = start.reload;
        if (reload == null || start.isUnderWay) {
            return true;
        }
        boolean isThere = direct.locationAt(start.leg - 1) == reload.location();
        return cursor.work(
                reload,
                direct.tolerances.windowsOf(reload),
                (isThere ? 0 : reload.setup(direct.vehicle())) + reload.service(direct.vehicle()));
    }

    private void offerReloads(@Nullable PartialRoute before, int leg) {
        List<Stop> reloads = direct.vehicle().reloads();
        for (int choice = 0; choice < reloads.size() && cursor.reloads < maxReloads; choice++) {
            if (options.detour(leg, choice) != TripOptions.IMPOSSIBLE) {
                offer(before, leg, reloads.get(choice), options.detour(leg, choice));
            }
        }
    }

    /** Queues the cursor, driven on to the reload. A leg beyond the last stands for the route's end. */
    private void offer(@Nullable PartialRoute before, int leg, @Nullable Stop reload, long detour) {
        Vehicle vehicle = direct.vehicle();
        long toGo = leg > direct.size ? 0 : options.costToGo(leg);
        if (toGo == TripOptions.IMPOSSIBLE || direct.totalCost + cursor.cost + detour + toGo > best[0]) {
            return;
        }
        PartialRoute next = new PartialRoute();
        next.copy(cursor);
        next.before = before;
        next.leg = leg;
        next.reload = reload;
        next.cost += detour;
        if (reload != null) {
            next.reloads++;
            next.drive(vehicle, reload.location());
        } else if (leg > direct.size) {
            next.drive(vehicle, vehicle.end());
        }
        long duty = next.shortestDuty();
        next.bound = direct.totalCost + next.cost + toGo + (mindsDuty ? Prices.ofDuty(vehicle, duty) : 0);
        effort += 6;
        if (next.time <= direct.latestEnd
                && duty <= maxDuration
                && next.travelTime <= maxTravelTime
                && next.distance <= maxDistance) {
            open.add(next);
        }
    }

    /** False if an earlier way to the same reload is as good in every respect. */
    private boolean settle(PartialRoute next) {
        for (PartialRoute other : settled.get(next.leg)) {
            if (Objects.equals(other.reload, next.reload) && dominates(other, next)) {
                return false;
            }
        }
        settled.get(next.leg).add(next);
        return true;
    }

    private boolean dominates(PartialRoute one, PartialRoute other) {
        boolean isNoDearer = one.cost != other.cost
                ? one.cost < other.cost
                : one.distance != other.distance ? one.distance < other.distance : one.reloads <= other.reloads;
        return isNoDearer
                && one.time <= other.time
                && (!mindsDuty || (one.elapsed <= other.elapsed && one.latestDeparture >= other.latestDeparture))
                && (maxReloads == Request.NO_LIMIT || one.reloads <= other.reloads)
                && (maxTravelTime == Request.NO_LIMIT || one.travelTime <= other.travelTime)
                && (maxDistance == Request.NO_LIMIT || one.distance <= other.distance);
    }

    private boolean isBest(PartialRoute whole) {
        if (!load(whole)) {
            return false;
        }
        tried[0] = exactCost.getAsLong();
        tried[1] = mindsDuty ? route.timetable.duty() : 0;
        tried[2] = whole.distance;
        tried[3] = whole.reloads;
        boolean isBetter = Arrays.compare(tried, best) < 0;
        if (isBetter) {
            System.arraycopy(tried, 0, best, 0, best.length);
        }
        return isBetter;
    }

    private boolean load(PartialRoute whole) {
        Arrays.fill(placement, null);
        for (PartialRoute trip = whole.before; trip != null && trip.reload != null; trip = trip.before) {
            placement[trip.leg] = trip.reload;
        }
        route.load(direct.vehicle(), direct.tasks, direct.size, placement);
        effort += 8 * direct.size;
        return isValid.getAsBoolean();
    }
}
