package io.github.tandemsolver.engine.testing;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A route whose reloads are among its stops. It tries every place for the breaks, every choice of windows and, where that
 * matters, every departure, and solves what remains as a system of difference constraints.
 */
final class OracleRoute {
    /** Nothing in a random problem opens later. */
    private static final int LAST_DEPARTURE = 1_000;

    private final Vehicle vehicle;
    private final List<Stop> stops;
    private final int[] breakLeg;
    private final boolean mindsDuty;
    private final boolean mindsTimes;
    private final List<Outcome> outcomes = new ArrayList<>();

    record Outcome(long cost, long duty, long distance, long latenessCost) {
        static final Comparator<Outcome> RANKING = Comparator.comparingLong(Outcome::cost)
                .thenComparingLong(Outcome::duty)
                .thenComparingLong(Outcome::distance);
    }

    OracleRoute(Vehicle vehicle, List<Stop> stops) {
        this.vehicle = vehicle;
        this.stops = stops;
        breakLeg = new int[vehicle.breaks().size()];
        mindsDuty = vehicle.maxDuration() < Request.NO_LIMIT
                || vehicle.costPerDutyTime() + vehicle.costPerOvertime() + vehicle.costPerLongestDuty() > 0;
        mindsTimes = mindsDuty || stops.stream().anyMatch(stop -> stop.costPerLateTime() > 0);
    }

    Optional<Outcome> cheapest() {
        if (keepsCountingRules() && keepsStack() && keepsCargoApart() && keepsSequences()) {
            placeBreak(0, 0);
        }
        return outcomes.stream().min(Outcome.RANKING);
    }

    boolean pricesTimes() {
        return mindsTimes;
    }

    Outcome untimed() {
        long distance = sum(vehicle.travel().distances());
        long driving = vehicle.travel().costs() != null
                ? sum(vehicle.travel().costs())
                : vehicle.costPerTravelTime() * travelTime() + vehicle.costPerDistance() * distance;
        long work = IntStream.range(0, stops.size())
                .filter(i -> !stops.get(i).isReload())
                .mapToLong(this::work)
                .sum();
        return new Outcome(vehicle.fixedCost() + driving + vehicle.costPerWorkTime() * work, 0, distance, 0);
    }

    private boolean keepsCountingRules() {
        for (Stop stop : stops) {
            int first = stops.indexOf(stop.request().first());
            if (first < 0
                    || stops.indexOf(stop.request().last()) < first
                    || !vehicle.skills().containsAll(stop.request().skills())) {
                return false;
            }
        }
        return stops.stream().filter(stop -> !stop.isReload()).count() <= vehicle.maxStops()
                && Stream.of(
                                vehicle.travel().durations(),
                                vehicle.travel().distances(),
                                vehicle.travel().costs())
                        .allMatch(matrix -> matrix == null || drivesEveryLeg(matrix))
                && travelTime() <= vehicle.maxTravelTime()
                && sum(vehicle.travel().distances()) <= vehicle.maxDistance()
                && IntStream.rangeClosed(0, stops.size()).allMatch(leg -> carriesAtMost(leg, vehicle.capacity()));
    }

    private boolean keepsStack() {
        Deque<Request> stack = new ArrayDeque<>();
        for (Stop stop : vehicle.isLastInFirstOut() ? stops : List.<Stop>of()) {
            if (stop.kind() == Stop.Kind.PICKUP) {
                stack.push(stop.request());
            } else if (stop.kind() == Stop.Kind.DELIVERY && !stack.pop().equals(stop.request())) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsCargoApart() {
        for (int leg = 0; leg <= stops.size(); leg++) {
            List<Request> aboard = new ArrayList<>();
            for (int i = 0; i < stops.size(); i++) {
                Amount goods = goods(i, leg);
                if (goods != null
                        && (stops.get(i).request().isPair()
                                || IntStream.range(0, goods.dimensions())
                                        .anyMatch(dimension -> goods.get(dimension) > 0))) {
                    aboard.add(stops.get(i).request());
                }
            }
            if (aboard.stream()
                    .anyMatch(one -> aboard.stream()
                            .anyMatch(other -> !one.equals(other)
                                    && other.cargo() != null
                                    && one.apartFrom().contains(other.cargo())))) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsSequences() {
        for (int i = 0; i < stops.size(); i++) {
            for (int j = i + 1; j < stops.size(); j++) {
                for (Relation one : stops.get(i).relations()) {
                    for (Relation other : stops.get(j).relations()) {
                        boolean isParted =
                                one.rule() == Rule.IN_DIRECT_SEQUENCE && other.rank() == one.rank() + 1 && j > i + 1;
                        if (one.rule() == other.rule()
                                && one.group().equals(other.group())
                                && (other.rank() < one.rank() || isParted)) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    private boolean drivesEveryLeg(Matrix matrix) {
        return IntStream.rangeClosed(0, stops.size())
                .allMatch(leg -> place(leg - 1) < 0 || place(leg) < 0 || matrix.isDrivable(place(leg - 1), place(leg)));
    }

    /** What a stop has aboard on a leg, or null. A pair counts at its pickup. */
    private Amount goods(int stop, int leg) {
        Request request = stops.get(stop).request();
        if (request.isPair()) {
            return stops.get(stop).kind() == Stop.Kind.PICKUP && stop < leg && stops.indexOf(request.last()) >= leg
                    ? request.pickedUp()
                    : null;
        }
        boolean isOnTrip =
                stops.subList(Math.min(stop, leg), Math.max(stop, leg)).stream().noneMatch(Stop::isReload);
        return !isOnTrip ? null : stop < leg ? request.pickedUp() : request.delivered();
    }

    private boolean carriesAtMost(int leg, Amount limit) {
        for (int dimension = 0; dimension < limit.dimensions(); dimension++) {
            long load = 0;
            for (int i = 0; i < stops.size(); i++) {
                Amount goods = goods(i, leg);
                load += goods == null ? 0 : goods.get(dimension);
            }
            if (load > limit.get(dimension)) {
                return false;
            }
        }
        return true;
    }

    /** True if nothing more need be tried. */
    private boolean placeBreak(int index, int fromLeg) {
        if (index == breakLeg.length) {
            return chooseWindow(0, new TimeWindow[stops.size() + breakLeg.length]);
        }
        for (int leg = fromLeg; leg <= stops.size(); leg++) {
            breakLeg[index] = leg;
            if (carriesAtMost(leg, vehicle.breaks().get(index).maxLoad()) && placeBreak(index + 1, leg)) {
                return true;
            }
        }
        return false;
    }

    /** Events are the stops, then the breaks. */
    private boolean chooseWindow(int event, TimeWindow[] chosen) {
        if (event == chosen.length) {
            tryDepartures(chosen);
            return !mindsTimes && !outcomes.isEmpty();
        }
        for (TimeWindow window : event < stops.size()
                ? stops.get(event).windows()
                : vehicle.breaks().get(event - stops.size()).windows()) {
            chosen[event] = window;
            if (chooseWindow(event + 1, chosen)) {
                return true;
            }
        }
        return false;
    }

    private void tryDepartures(TimeWindow[] chosen) {
        int departure = chosen.length;
        TimeWindow[] windows = Arrays.copyOf(chosen, chosen.length + 2);
        Arrays.fill(windows, departure, windows.length, vehicle.shift());
        List<long[]> gaps = leastGaps(departure, departure + 1);
        long[] time = Arrays.stream(windows).mapToLong(TimeWindow::open).toArray();
        for (int i = 0, loading = departure; i < stops.size(); i++) {
            loading = stops.get(i).isReload() ? i : loading;
            time[loading] = Math.max(time[loading], stops.get(i).request().releaseTime());
        }
        Outcome untimed = untimed();
        long lastOpening = Math.min(LAST_DEPARTURE, Arrays.stream(time).max().orElseThrow());
        for (boolean first = true;
                (first || (mindsDuty && time[departure] <= lastOpening)) && hasTimes(time, windows, gaps);
                time[departure]++) {
            first = false;
            long duty = time[departure + 1] - time[departure];
            long late = IntStream.range(0, stops.size())
                    .mapToLong(i -> Math.round(stops.get(i).costPerLateTime())
                            * Math.max(0, time[i] - stops.get(i).due()))
                    .sum();
            long pay = vehicle.costPerDutyTime() * duty
                    + vehicle.costPerOvertime() * Math.max(0, duty - vehicle.overtimeAfter());
            if (duty <= vehicle.maxDuration()) {
                outcomes.add(new Outcome(untimed.cost + late + pay, mindsDuty ? duty : 0, untimed.distance, late));
            }
        }
    }

    /** Bellman and Ford over the events, the departure and the end. It raises the times to the earliest that are valid. */
    private static boolean hasTimes(long[] time, TimeWindow[] windows, List<long[]> gaps) {
        for (int round = 0; round <= time.length; round++) {
            boolean changed = false;
            for (long[] gap : gaps) {
                int later = (int) gap[1];
                changed |= time[later] < time[(int) gap[0]] + gap[2];
                time[later] = Math.max(time[later], time[(int) gap[0]] + gap[2]);
                if (time[later] > windows[later].close()) {
                    return false;
                }
            }
            if (!changed) {
                return true;
            }
        }
        return false;
    }

    /** Triples: the second event starts at least so long after the first. */
    private List<long[]> leastGaps(int departure, int end) {
        List<long[]> gaps = new ArrayList<>();
        for (int leg = 0; leg <= stops.size(); leg++) {
            int from = leg == 0 ? departure : leg - 1;
            int to = leg == stops.size() ? end : leg;
            long busy = leg == 0 ? 0 : work(leg - 1);
            long total = busy + travelTime(leg);
            int previous = from;
            for (int index = 0; index < breakLeg.length; index++) {
                if (breakLeg[index] == leg) {
                    gaps.add(new long[] {previous, stops.size() + index, busy});
                    previous = stops.size() + index;
                    busy = vehicle.breaks().get(index).duration();
                    total += busy;
                }
            }
            gaps.add(new long[] {previous, to, busy});
            gaps.add(new long[] {from, to, total});
            if (leg < stops.size() && stops.get(leg).kind() == Stop.Kind.DELIVERY) {
                int pickup = stops.indexOf(stops.get(leg).request().first());
                gaps.add(new long[] {
                    leg, pickup, -work(pickup) - stops.get(leg).request().maxRideTime()
                });
            }
        }
        return gaps;
    }

    private long work(int stop) {
        return stops.get(stop).service(vehicle)
                + (place(stop - 1) == place(stop) ? 0 : stops.get(stop).setup(vehicle));
    }

    private long travelTime() {
        return IntStream.rangeClosed(0, stops.size())
                .mapToLong(this::travelTime)
                .sum();
    }

    private long travelTime(int leg) {
        return Math.round(entry(vehicle.travel().durations(), leg) / vehicle.speedFactor());
    }

    private long sum(Matrix matrix) {
        return IntStream.rangeClosed(0, stops.size())
                .mapToLong(leg -> entry(matrix, leg))
                .sum();
    }

    private long entry(Matrix matrix, int leg) {
        return place(leg - 1) < 0 || place(leg) < 0 ? 0 : matrix.get(place(leg - 1), place(leg));
    }

    private int place(int stop) {
        if (stop < 0) {
            return vehicle.start();
        }
        return stop == stops.size() ? vehicle.end() : stops.get(stop).location();
    }
}
