package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.config.Settings;
import java.util.List;

/**
 * The operators and numbers of an algorithm.
 *
 * @param constructors one is drawn for each founder
 * @param crossovers one is drawn for each crossing
 * @param mutations one is drawn for each mutation
 * @param routeImprovers applied in turn, until none helps
 * @param selection chooses each parent
 * @param generations after so many, the algorithm starts again with a new population
 */
public record Recipe(
        List<Named<PlanOperator>> constructors,
        List<Named<CrossoverOperator>> crossovers,
        List<Named<PlanOperator>> mutations,
        List<Named<RouteOperator>> routeImprovers,
        Named<SelectionOperator> selection,
        double crossoverRate,
        double mutationRate,
        int populationSize,
        int generations) {

    /** Needs every value but {@code selection}. Throws an {@link IllegalArgumentException} for a wrong one. */
    public static Recipe of(Settings settings) {
        List<Named<PlanOperator>> constructors = Catalogue.CONSTRUCTORS.find(settings.text("constructor"));
        if (constructors.isEmpty()) {
            throw new IllegalArgumentException("The constructor must not be none.\nMaybe use random-order.");
        }
        return new Recipe(
                constructors,
                Catalogue.CROSSOVERS.find(settings.text("crossover")),
                Catalogue.MUTATIONS.find(settings.text("mutation")),
                Catalogue.ROUTE_IMPROVERS.find(settings.text("routeImprover")),
                selection(settings.has("selection") ? settings.text("selection") : OwnOperators.DEFAULT_SELECTION),
                settings.rate("crossoverRate"),
                settings.rate("mutationRate"),
                settings.count("populationSize", 2, 10_000),
                settings.count("generations", 1, Integer.MAX_VALUE));
    }

    private static Named<SelectionOperator> selection(String name) {
        List<Named<SelectionOperator>> found = Catalogue.SELECTIONS.find(name);
        if (found.size() != 1) {
            throw new IllegalArgumentException("The selection (%s) must be exactly one name.\nMaybe use %s."
                    .formatted(name, OwnOperators.DEFAULT_SELECTION));
        }
        return found.get(0);
    }
}
