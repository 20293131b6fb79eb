package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes solutions with the operators of a recipe. For one thread. */
public final class Variation {
    public final Workshop shop;
    public final Recipe recipe;
    private final List<PlanOperator> constructors;
    private final List<CrossoverOperator> crossovers;
    private final List<PlanOperator> mutations;
    private final List<RouteOperator> routeImprovers;
    private final SelectionOperator selection;

    public Variation(Workshop shop, Recipe recipe) {
        this.shop = shop;
        this.recipe = recipe;
        constructors = create(recipe.constructors());
        crossovers = create(recipe.crossovers());
        mutations = create(recipe.mutations());
        routeImprovers = create(recipe.routeImprovers());
        selection = recipe.selection().factory().get();
    }

    public Solution construct() {
        shop.draft.load(shop.pinned);
        pick(constructors).apply(shop);
        return shop.finish();
    }

    /** Chooses a parent from solutions that are sorted best first, and returns its index. */
    public int select(List<Solution> ranked) {
        return selection.select(shop, ranked);
    }

    /** Chooses a parent from solutions that are sorted best first. */
    public Solution parentFrom(List<Solution> ranked) {
        return ranked.get(select(ranked));
    }

    /** At the crossover rate a child of both; otherwise the mother. */
    public Solution perhapsCross(Solution mother, Solution father) {
        if (!happens(recipe.crossoverRate(), crossovers)) {
            return mother;
        }
        shop.draft.load(mother);
        pick(crossovers).cross(shop, mother, father);
        return shop.finish();
    }

    /** At the mutation rate a mutant; otherwise the solution itself. */
    public Solution perhapsMutate(Solution solution) {
        if (!happens(recipe.mutationRate(), mutations)) {
            return solution;
        }
        shop.draft.load(solution);
        pick(mutations).apply(shop);
        return shop.finish();
    }

    /** Improves each route until no improver helps. Routes shared with a solution that is improved already are skipped. */
    public Solution improveRoutes(Solution solution, Solution improvedAlready) {
        if (routeImprovers.isEmpty()) {
            return solution;
        }
        shop.draft.load(solution);
        Set<Tour> skipped = new HashSet<>(improvedAlready.tours());
        for (Tour tour : solution.tours()) {
            boolean improving = !skipped.contains(tour);
            while (improving) {
                improving = false;
                for (RouteOperator improver : routeImprovers) {
                    improving |= improver.improve(shop, tour.vehicle);
                }
            }
        }
        return shop.finish();
    }

    /** A child that is perhaps crossed, perhaps mutated, and then improved. */
    public Solution breed(Solution mother, Solution father) {
        return improveRoutes(perhapsMutate(perhapsCross(mother, father)), mother);
    }

    /** Passes the criteria on to the route improvers. */
    public void aimAt(List<Criterion> criteria) {
        routeImprovers.forEach(improver -> improver.aimAt(criteria));
    }

    /** Call with each new best solution. */
    public void learn(Solution best) {
        crossovers.forEach(crossover -> crossover.learn(best));
    }

    private boolean happens(double rate, List<?> operators) {
        shop.draft.effort.add(20);
        return !operators.isEmpty() && shop.random.nextDouble() < rate;
    }

    private <T> T pick(List<T> operators) {
        return operators.get(shop.random.nextInt(operators.size()));
    }

    private static <T> List<T> create(List<Named<T>> operators) {
        return operators.stream().<T>map(named -> named.factory().get()).toList();
    }
}
