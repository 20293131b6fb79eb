package io.github.tandemsolver.engine.testing;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges a route by the rules as documented, sharing no arithmetic with the engine. It tries every place for the breaks
 * and every choice of windows, and solves what remains as a system of difference constraints.
 */
public final class Oracle {
    private final Vehicle vehicle;
    private final List<Stop> stops;
    private final int[] breakLeg;

    private Oracle(Vehicle vehicle, List<Stop> stops) {
        this.vehicle = vehicle;
        this.stops = stops;
        breakLeg = new int[vehicle.breaks().size()];
    }

    public static boolean isValid(Vehicle vehicle, List<Stop> stops) {
        Oracle route = new Oracle(vehicle, stops);
        return stops.isEmpty()
                || (vehicle.rule().allows(stops) && route.keepsCountingRules() && route.placeBreak(0, 0));
    }

    public static long cost(Vehicle vehicle, List<Stop> stops, Objective objective) {
        Oracle route = new Oracle(vehicle, stops);
        long distance = route.sum(vehicle.travel().distances());
        if (stops.isEmpty() || objective != Objective.COST) {
            return stops.isEmpty() ? 0 : distance;
        }
        long driving = vehicle.travel().costs() != null
                ? route.sum(vehicle.travel().costs())
                : vehicle.costPerTravelTime() * route.travelTime() + vehicle.costPerDistance() * distance;
        return vehicle.fixedCost()
                + driving
                + vehicle.costPerWorkTime()
                        * IntStream.range(0, stops.size())
                                .mapToLong(route::work)
                                .sum();
    }

    /** With the vehicle's extra cost. */
    public static long rankedCost(Vehicle vehicle, List<Stop> stops, Objective objective) {
        return cost(vehicle, stops, objective)
                + (stops.isEmpty() ? 0 : vehicle.extraCost().of(stops));
    }

    /** Lost priority, lost stops, ranked vehicles and cost. */
    public static long[] rank(Plan plan) {
        Objective objective = plan.problem().objective();
        return new long[] {
            plan.unserved().stream()
                    .mapToLong(request ->
                            (long) request.priority() * request.stops().size())
                    .sum(),
            plan.unserved().stream()
                    .mapToLong(request -> request.stops().size())
                    .sum(),
            objective == Objective.VEHICLES ? plan.routes().size() : 0,
            plan.routes().stream()
                    .mapToLong(route -> rankedCost(route.vehicle(), route.stops(), objective))
                    .sum()
        };
    }

    public static boolean isValid(Plan plan) {
        return plan.routes().stream().allMatch(route -> isValid(route.vehicle(), route.stops()));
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
        return stops.size() <= vehicle.maxStops()
                && Stream.of(
                                vehicle.travel().durations(),
                                vehicle.travel().distances(),
                                vehicle.travel().costs())
                        .allMatch(matrix -> matrix == null || drivesEveryLeg(matrix))
                && travelTime() <= vehicle.maxTravelTime()
                && sum(vehicle.travel().distances()) <= vehicle.maxDistance()
                && IntStream.rangeClosed(0, stops.size()).allMatch(leg -> carriesAtMost(leg, vehicle.capacity()));
    }

    private boolean drivesEveryLeg(Matrix matrix) {
        return IntStream.rangeClosed(0, stops.size())
                .allMatch(leg -> place(leg - 1) < 0 || place(leg) < 0 || matrix.isDrivable(place(leg - 1), place(leg)));
    }

    private boolean carriesAtMost(int leg, Amount limit) {
        for (int dimension = 0; dimension < limit.dimensions(); dimension++) {
            long load = 0;
            for (int i = 0; i < stops.size(); i++) {
                Request request = stops.get(i).request();
                if (!request.isPair()) {
                    load += (i < leg ? request.pickedUp() : request.delivered()).get(dimension);
                } else if (stops.get(i).kind() == Stop.Kind.PICKUP && i < leg && stops.indexOf(request.last()) >= leg) {
                    load += request.pickedUp().get(dimension);
                }
            }
            if (load > limit.get(dimension)) {
                return false;
            }
        }
        return true;
    }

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
            return hasTimes(chosen);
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

    /** Bellman and Ford over the events, the departure and the end. */
    private boolean hasTimes(TimeWindow[] chosen) {
        TimeWindow[] windows = Arrays.copyOf(chosen, chosen.length + 2);
        Arrays.fill(windows, chosen.length, windows.length, vehicle.shift());
        List<long[]> gaps = leastGaps(chosen.length, chosen.length + 1);
        long[] time = Arrays.stream(windows).mapToLong(TimeWindow::open).toArray();
        for (int round = 0; round <= time.length; round++) {
            boolean changed = false;
            for (long[] gap : gaps) {
                int later = (int) gap[1];
                if (time[later] < time[(int) gap[0]] + gap[2]) {
                    time[later] = time[(int) gap[0]] + gap[2];
                    changed = true;
                    if (time[later] > windows[later].close()) {
                        return false;
                    }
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
