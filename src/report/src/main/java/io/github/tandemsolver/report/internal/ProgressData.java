package io.github.tandemsolver.report.internal;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.plan.Delays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a plan's day has come. Indices refer to the lists of {@link ProblemData}.
 *
 * @param now null until a change has named a time
 * @param late for each stop that starts after its window, by how much
 * @param locked the stops that were assigned by hand
 * @param moved for each stop that the last change has moved, the id of the vehicle that had it
 */
public record ProgressData(
        @Nullable Double now,
        List<VehicleState> vehicles,
        Map<Integer, Double> late,
        List<Integer> locked,
        Map<Integer, String> moved) {

    /**
     * What has become of a vehicle.
     *
     * @param status "in_service", "withdrawn" or "broken_down"
     * @param done how many of its stops
     * @param at where it goes on from, or stands; null until it has left
     */
    public record VehicleState(
            String status,
            boolean hasLeft,
            int done,
            @Nullable Point at) {}

    /** Null if nothing has happened since the plan was made. */
    static @Nullable ProgressData of(Instance instance, Plan plan, Map<Stop, Integer> indices) {
        Problem problem = plan.problem();
        Map<String, String> earlier = Contents.of(instance).earlier();
        long now = Progress.clockOf(problem);
        if (earlier == null && now == Progress.NO_CLOCK) {
            return null;
        }
        Map<String, String> present = Contents.vehiclesOf(plan.routes());
        Map<Integer, String> moved = new HashMap<>();
        indices.forEach((stop, index) -> Optional.ofNullable(earlier)
                .map(vehicles -> vehicles.get(Words.nameOf(stop)))
                .filter(from -> !from.equals(present.get(Words.nameOf(stop))))
                .ifPresent(from -> moved.put(index, from)));
        Map<Integer, Double> late = new HashMap<>();
        plan.routes().stream()
                .flatMap(route -> Delays.of(route.schedule()).stream())
                .filter(delay -> delay.rule() == Rule.TIME_WINDOW && indices.containsKey(delay.stop()))
                .forEach(delay ->
                        late.put(indices.get(delay.stop()), instance.units().time(delay.excess())));
        return new ProgressData(
                now == Progress.NO_CLOCK ? null : instance.units().time(now),
                problem.vehicles().stream()
                        .map(vehicle -> stateOf(vehicle, instance))
                        .toList(),
                late,
                Commitments.of(problem).locked.keySet().stream()
                        .flatMap(request -> request.stops().stream())
                        .map(indices::get)
                        .toList(),
                moved);
    }

    private static VehicleState stateOf(Vehicle vehicle, Instance instance) {
        Progress progress = Progress.of(vehicle);
        History history = progress.history();
        return new VehicleState(
                progress.status().name().toLowerCase(Locale.ROOT),
                history != null,
                history == null ? 0 : history.done().tasks(),
                history == null
                        ? null
                        : instance.point(history.free().location()).orElse(null));
    }
}
