package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.api.Constructor;
import io.github.tandemsolver.engine.api.Crossover;
import io.github.tandemsolver.engine.api.Mutation;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.RouteImprover;
import io.github.tandemsolver.engine.api.Selection;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.AbstractList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Runs users' operators, which work on {@link Plan}s, in an operator context. Nothing that they return is trusted. */
public final class UserOperators {
    /** For a stop or vehicle of a plan that a user's operator is given or returns. It keeps a solver's steps short. */
    private static final int EFFORT_PER_PART = 10;

    private UserOperators() {}

    public static PlanOperator constructor(Constructor own) {
        return context -> takeOver(context, own, own.construct(planOf(context, context.pinned), context.random));
    }

    public static CrossoverOperator crossover(Crossover own) {
        return (context, mother, father) ->
                takeOver(context, own, own.cross(planOf(context, mother), planOf(context, father), context.random));
    }

    public static PlanOperator mutation(Mutation own) {
        return context -> takeOver(context, own, own.mutate(planOf(context, context.draft.snapshot()), context.random));
    }

    public static RouteOperator routeImprover(RouteImprover own) {
        return (context, vehicle) -> {
            Route route = context.problem.toRoute(
                    vehicle, context.draft.route(vehicle).stops());
            context.draft.effort.add(EFFORT_PER_PART * route.stops().size());
            List<Stop> order = own.improve(route, context.random);
            if (order == null
                    || order.size() != route.stops().size()
                    || !new HashSet<>(order).containsAll(route.stops())) {
                throw wrongResult(own, order, "the stops that it was given");
            }
            return context.reorderIfCheaper(
                    vehicle,
                    order.stream().mapToInt(context.problem.stops::indexOf).toArray());
        };
    }

    /** A member becomes a plan only if it is looked at, and stays the same plan, so that {@code indexOf} finds it. */
    public static SelectionOperator selection(Selection own) {
        Map<Solution, Plan> plans = new WeakHashMap<>();
        return (context, ranked) -> {
            List<Plan> view = new AbstractList<>() {
                @Override
                public Plan get(int index) {
                    charge(context);
                    return plans.computeIfAbsent(ranked.get(index), Solution::toPlan);
                }

                @Override
                public int size() {
                    return ranked.size();
                }
            };
            int index = own.select(view, context.random);
            if (index < 0 || index >= ranked.size()) {
                throw wrongResult(own, index, "an index from 0 to " + (ranked.size() - 1));
            }
            return index;
        };
    }

    private static Plan planOf(OperatorContext context, Solution solution) {
        charge(context);
        return solution.toPlan();
    }

    private static void charge(OperatorContext context) {
        context.draft.effort.add(
                EFFORT_PER_PART * (context.problem.source.stops().size() + context.problem.vehicleCount));
    }

    private static IllegalStateException wrongResult(Object own, @Nullable Object result, String expected) {
        return new IllegalStateException("The operator (%s) must return %s, not %s."
                .formatted(own.getClass().getName(), expected, result));
    }

    /** A route that disturbs the pins gives way to the pinned one. */
    private static void takeOver(OperatorContext context, Object own, @Nullable Plan result) {
        if (result == null || !result.problem().equals(context.problem.source)) {
            throw wrongResult(
                    own, result == null ? null : "one for another", "a plan for the problem that it was given");
        }
        Map<Vehicle, Route> pinned = new HashMap<>();
        planOf(context, context.pinned).routes().forEach(route -> pinned.put(route.vehicle(), route));
        context.draft.load(context.pinned);
        for (Route route : result.routes()) {
            Route pins = pinned.get(route.vehicle());
            if (pins == null
                    || Collections.indexOfSubList(route.stops(), pins.stops().subList(0, pins.pinned())) == 0) {
                Repairs.assignWholeRequests(context.draft, route);
            }
        }
        context.insertUnserved();
    }
}
