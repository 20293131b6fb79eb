package io.github.tandemsolver.report.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Explanations;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Units;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the views know of a plan, in the units of its file. Indices refer to the lists of {@link ProblemData}. */
public record PlanData(
        Figures figures,
        List<RouteData> routes,
        List<Unserved> unserved,
        double lostPrizes,
        @Nullable ProgressData progress) {
    public static PlanData of(Instance instance, Plan plan) {
        Units units = instance.units();
        Map<Stop, Integer> indices = new HashMap<>();
        plan.problem().stops().forEach(stop -> indices.put(stop, indices.size()));
        return new PlanData(
                Figures.of(plan, units),
                plan.routes().stream()
                        .map(route -> route(route, plan.problem(), indices, units))
                        .sorted(Comparator.comparingInt(RouteData::vehicle))
                        .toList(),
                Explanations.unserved(instance, plan).entrySet().stream()
                        .map(entry -> new Unserved(indexOf(entry.getKey().first(), indices), entry.getValue()))
                        .toList(),
                units.cost(plan.lostPrizes()),
                ProgressData.of(instance, plan, indices));
    }

    private static RouteData route(Route route, Problem problem, Map<Stop, Integer> indices, Units units) {
        Schedule schedule = route.schedule();
        return new RouteData(
                problem.vehicles().indexOf(route.vehicle()),
                time(units, schedule.departure()),
                time(units, schedule.end()),
                units.distance(schedule.distance()),
                ProblemData.amounts(schedule.initialLoad(), problem.dimensions(), units),
                schedule.calls().stream()
                        .map(call -> new Call(
                                indexOf(call.stop(), indices),
                                time(units, call.arrival()),
                                time(units, call.start()),
                                time(units, call.start() + call.setup() + call.service()),
                                ProblemData.amounts(call.load(), problem.dimensions(), units)))
                        .toList(),
                schedule.rests().stream()
                        .map(rest -> new Rest(
                                rest.taken().id(),
                                rest.taken().description(),
                                rest.nextCall(),
                                time(units, rest.arrival()),
                                time(units, rest.start()),
                                time(units, rest.start() + rest.taken().duration())))
                        .toList(),
                schedule.reloads().stream()
                        .map(reload -> reload(reload, problem, units))
                        .toList(),
                time(units, schedule.overtime()),
                time(units, schedule.lateness()));
    }

    private static Reload reload(Schedule.Reload reload, Problem problem, Units units) {
        Schedule.Call call = reload.call();
        return new Reload(
                call.stop().id(),
                call.stop().description(),
                call.stop().location(),
                reload.nextCall(),
                time(units, call.arrival()),
                time(units, call.start()),
                time(units, call.start() + call.setup() + call.service()),
                ProblemData.amounts(call.load(), problem.dimensions(), units));
    }

    /** With the two decimals that a page shows; more would only make it larger. */
    private static double time(Units units, long time) {
        return Math.round(units.time(time) * 100) / 100.0;
    }

    private static int indexOf(Stop stop, Map<Stop, Integer> indices) {
        return requireNonNull(indices.get(stop));
    }

    public record RouteData(
            int vehicle,
            double departure,
            double end,
            double distance,
            List<Double> initialLoad,
            List<Call> calls,
            List<Rest> rests,
            List<Reload> reloads,
            double overtime,
            double lateness) {}

    public record Reload(
            String id,
            @Nullable String description,
            int location,
            int nextCall,
            double arrival,
            double start,
            double end,
            List<Double> load) {}

    /** Written as an array, because a large front has a hundred thousand. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"stop", "arrival", "start", "end", "load"})
    public record Call(int stop, double arrival, double start, double end, List<Double> load) {}

    public record Rest(
            String id, @Nullable String description, int nextCall, double arrival, double start, double end) {}

    /** A request, by its first stop. */
    public record Unserved(int stop, String reason) {}
}
