package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Two models such as an app might have: a list that may leave calls out, and one that may not. */
public final class Apps {
    private Apps() {}

    public record Call(Stop stop) {
        String id() {
            return stop.id();
        }
    }

    /** What they have in common, and the score that they share. */
    public interface App {
        Plan toPlan();

        /** What the app's own rule has against a route. */
        ToIntFunction<List<Stop>> objections();
    }

    public static class Calculator implements EasyScoreCalculator<App, HardMediumSoftLongScore> {
        @Override
        public HardMediumSoftLongScore calculateScore(App app) {
            Plan plan = app.toPlan();
            int objections = plan.routes().stream()
                    .mapToInt(route -> app.objections().applyAsInt(route.stops()))
                    .sum();
            return HardMediumSoftLongScore.of(
                    -plan.violations().size() - objections, -plan.unserved().size(), -plan.distance());
        }
    }

    @PlanningEntity
    public static class Van {
        String id;

        @PlanningListVariable(allowsUnassignedValues = true)
        public List<Call> calls = new ArrayList<>();

        @PlanningPinToIndex
        public int pinned;
    }

    @PlanningSolution
    public static class Flexible implements App, RoutingSolution<Flexible> {
        @PlanningEntityCollectionProperty
        public List<Van> vans = new ArrayList<>();

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        public List<Call> calls;

        @PlanningScore
        public HardMediumSoftLongScore score;

        Problem problem;
        ToIntFunction<List<Stop>> objections = stops -> 0;
        boolean bindsPins = true;

        static Flexible of(Plan plan) {
            Flexible app = new Flexible();
            app.problem = plan.problem();
            app.calls = callsOf(plan.problem());
            for (Vehicle vehicle : plan.problem().vehicles()) {
                Van van = new Van();
                van.id = vehicle.id();
                plan.routes().stream()
                        .filter(route -> route.vehicle().equals(vehicle))
                        .forEach(route -> {
                            route.stops()
                                    .forEach(stop -> van.calls.add(
                                            app.calls.get(app.problem.stops().indexOf(stop))));
                            van.pinned = route.pinned();
                        });
                app.vans.add(van);
            }
            return app;
        }

        @Override
        public Plan toPlan() {
            return routes().read(problem);
        }

        @Override
        public void write(Plan plan, RouteWriter writer) {
            routes().write(plan, writer);
        }

        @Override
        public ToIntFunction<List<Stop>> objections() {
            return objections;
        }

        ListRoutes<Van, Call> routes() {
            return ListRoutes.of("calls", (Van van) -> van.calls)
                    .vehicles(vans, van -> van.id)
                    .visits(calls, Call::id)
                    .pinned(van -> bindsPins ? van.pinned : 0);
        }
    }

    @PlanningEntity
    public static class Truck {
        String id;

        @PlanningListVariable
        public List<Call> calls = new ArrayList<>();
    }

    @PlanningSolution
    public static class Mandatory implements App, RoutingSolution<Mandatory> {
        @PlanningEntityCollectionProperty
        public List<Truck> trucks = new ArrayList<>();

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        public List<Call> calls;

        @PlanningScore
        public HardMediumSoftLongScore score;

        Problem problem;

        static Mandatory of(Problem problem) {
            Mandatory app = new Mandatory();
            app.problem = problem;
            app.calls = callsOf(problem);
            for (Vehicle vehicle : problem.vehicles()) {
                Truck truck = new Truck();
                truck.id = vehicle.id();
                app.trucks.add(truck);
            }
            return app;
        }

        @Override
        public Plan toPlan() {
            return routes().read(problem);
        }

        @Override
        public void write(Plan plan, RouteWriter writer) {
            routes().write(plan, writer);
        }

        @Override
        public ToIntFunction<List<Stop>> objections() {
            return stops -> 0;
        }

        private ListRoutes<Truck, Call> routes() {
            return ListRoutes.of("calls", (Truck truck) -> truck.calls)
                    .vehicles(trucks, truck -> truck.id)
                    .visits(calls, Call::id);
        }
    }

    public static class ShortLists implements EasyScoreCalculator<Mandatory, HardMediumSoftLongScore> {
        @Override
        public HardMediumSoftLongScore calculateScore(Mandatory app) {
            return HardMediumSoftLongScore.ofSoft(-app.trucks.stream()
                    .mapToLong(truck -> (long) truck.calls.size() * truck.calls.size())
                    .sum());
        }
    }

    private static List<Call> callsOf(Problem problem) {
        return problem.stops().stream().map(Call::new).toList();
    }
}
