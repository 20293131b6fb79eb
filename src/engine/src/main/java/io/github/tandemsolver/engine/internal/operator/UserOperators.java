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
import io.github.tandemsolver.engine.internal.plan.Repairs;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.AbstractList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Runs users' operators, which work on {@link Plan}s, in a workshop. Nothing that they return is trusted. */
final class UserOperators {
    /** For a stop or vehicle of a plan that a user's operator is given or returns. It keeps a solver's steps short. */
    private static final int EFFORT_PER_PART = 10;

    private UserOperators() {}

    static PlanOperator constructor(Constructor own) {
        return shop -> takeOver(shop, own, own.construct(planOf(shop, shop.pinned), shop.random));
    }

    static CrossoverOperator crossover(Crossover own) {
        return (shop, mother, father) ->
                takeOver(shop, own, own.cross(planOf(shop, mother), planOf(shop, father), shop.random));
    }

    static PlanOperator mutation(Mutation own) {
        return shop -> takeOver(shop, own, own.mutate(planOf(shop, shop.draft.snapshot()), shop.random));
    }

    static RouteOperator routeImprover(RouteImprover own) {
        return (shop, vehicle) -> {
            Route route =
                    shop.problem.toRoute(vehicle, shop.draft.route(vehicle).stops());
            shop.draft.effort.add(EFFORT_PER_PART * route.stops().size());
            List<Stop> order = own.improve(route, shop.random);
            if (order == null
                    || order.size() != route.stops().size()
                    || !new HashSet<>(order).containsAll(route.stops())) {
                throw wrongResult(own, order, "the stops that it was given");
            }
            return shop.reorderIfCheaper(
                    vehicle,
                    order.stream().mapToInt(shop.problem.stops::indexOf).toArray());
        };
    }

    /** A member becomes a plan only if it is looked at, and stays the same plan, so that {@code indexOf} finds it. */
    static SelectionOperator selection(Selection own) {
        Map<Solution, Plan> plans = new WeakHashMap<>();
        return (shop, ranked) -> {
            List<Plan> view = new AbstractList<>() {
                @Override
                public Plan get(int index) {
                    charge(shop);
                    return plans.computeIfAbsent(ranked.get(index), Solution::toPlan);
                }

                @Override
                public int size() {
                    return ranked.size();
                }
            };
            int index = own.select(view, shop.random);
            if (index < 0 || index >= ranked.size()) {
                throw wrongResult(own, index, "an index from 0 to " + (ranked.size() - 1));
            }
            return index;
        };
    }

    private static Plan planOf(Workshop shop, Solution solution) {
        charge(shop);
        return solution.toPlan();
    }

    private static void charge(Workshop shop) {
        shop.draft.effort.add(EFFORT_PER_PART * (shop.problem.source.stops().size() + shop.problem.vehicleCount));
    }

    private static IllegalStateException wrongResult(Object own, @Nullable Object result, String expected) {
        return new IllegalStateException("The operator (%s) must return %s, not %s."
                .formatted(own.getClass().getName(), expected, result));
    }

    /** A route that disturbs the pins gives way to the pinned one. */
    private static void takeOver(Workshop shop, Object own, @Nullable Plan result) {
        if (result == null || !result.problem().equals(shop.problem.source)) {
            throw wrongResult(
                    own, result == null ? null : "one for another", "a plan for the problem that it was given");
        }
        Map<Vehicle, Route> pinned = new HashMap<>();
        planOf(shop, shop.pinned).routes().forEach(route -> pinned.put(route.vehicle(), route));
        shop.draft.load(shop.pinned);
        for (Route route : result.routes()) {
            Route pins = pinned.get(route.vehicle());
            if (pins == null
                    || Collections.indexOfSubList(route.stops(), pins.stops().subList(0, pins.pinned())) == 0) {
                Repairs.assignWholeRequests(shop.draft, route);
            }
        }
        shop.insertUnserved();
    }
}
