package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Bounds on how long a route can take, which show whether its costs could overflow. */
public final class Horizon {
    private Horizon() {}

    /** No route waits longer than this, and no stop is later by waiting alone. */
    public static double span(List<Vehicle> vehicles, List<Stop> stops) {
        List<Stop> places = Stream.concat(
                        stops.stream(), vehicles.stream().flatMap(vehicle -> vehicle.reloads().stream()))
                .toList();
        LongSummaryStatistics opens = new LongSummaryStatistics();
        LongSummaryStatistics deadlines = new LongSummaryStatistics();
        Consumer<TimeWindow> add = window -> {
            opens.accept(window.open());
            deadlines.accept(window.close());
        };
        for (Stop stop : places) {
            stop.windows().forEach(add);
            opens.accept(stop.request().releaseTime());
            deadlines.accept(stop.due());
        }
        for (Vehicle vehicle : vehicles) {
            add.accept(vehicle.shift());
            vehicle.breaks().forEach(rest -> rest.windows().forEach(add));
        }
        return Math.max(0, (double) opens.getMax() - (double) deadlines.getMin());
    }

    /** The time without waiting if every leg is the longest, and has the longest reload. */
    public static double busyTime(Vehicle vehicle, double legs, double work, int stops) {
        return legs * (double) vehicle.travel().durations().max() / vehicle.speedFactor()
                + work
                + vehicle.breaks().stream()
                        .mapToDouble(rest -> (double) rest.duration())
                        .sum()
                + (stops + 1.0)
                        * vehicle.reloads().stream()
                                .mapToDouble(reload -> (double) (reload.setup(vehicle) + reload.service(vehicle)))
                                .max()
                                .orElse(0);
    }
}
