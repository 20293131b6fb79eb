package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes solutions with the operators of a recipe. For one thread. */
public final class Variation {
    public final OperatorContext context;
    public final Recipe recipe;
    private final List<PlanOperator> constructors;
    private final List<CrossoverOperator> crossovers;
    private final List<PlanOperator> mutations;
    private final List<RouteOperator> routeImprovers;
    private final SelectionOperator selection;

    public Variation(OperatorContext context, Recipe recipe) {
        this.context = context;
        this.recipe = recipe;
        constructors = create(recipe.constructors());
        crossovers = create(recipe.crossovers());
        mutations = create(recipe.mutations());
        routeImprovers = create(recipe.routeImprovers());
        selection = recipe.selection().factory().get();
    }

    public Solution construct() {
        context.draft.load(context.pinned);
        pick(constructors).apply(context);
        return context.finish();
    }

    /** Chooses a parent from solutions that are sorted best first, and returns its index. */
    public int select(List<Solution> ranked) {
        return selection.select(context, ranked);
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
        context.draft.load(mother);
        pick(crossovers).cross(context, mother, father);
        return context.finish();
    }

    /** At the mutation rate a mutant; otherwise the solution itself. */
    public Solution perhapsMutate(Solution solution) {
        if (!happens(recipe.mutationRate(), mutations)) {
            return solution;
        }
        context.draft.load(solution);
        pick(mutations).apply(context);
        return context.finish();
    }

    /** Improves each route until no improver helps. Routes shared with a solution that is improved already are skipped. */
    public Solution improveRoutes(Solution solution, Solution improvedAlready) {
        if (routeImprovers.isEmpty()) {
            return solution;
        }
        context.draft.load(solution);
        Set<Tour> skipped = new HashSet<>(improvedAlready.tours());
        for (Tour tour : solution.tours()) {
            boolean improving = !skipped.contains(tour);
            while (improving) {
                improving = false;
                for (RouteOperator improver : routeImprovers) {
                    improving |= improver.improve(context, tour.vehicle);
                }
            }
        }
        return context.finish();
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
        context.draft.effort.add(20);
        return !operators.isEmpty() && context.random.nextDouble() < rate;
    }

    private <T> T pick(List<T> operators) {
        return operators.get(context.random.nextInt(operators.size()));
    }

    private static <T> List<T> create(List<Named<T>> operators) {
        return operators.stream().<T>map(named -> named.factory().get()).toList();
    }
}
