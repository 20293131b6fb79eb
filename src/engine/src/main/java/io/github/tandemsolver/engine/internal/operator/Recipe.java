package io.github.tandemsolver.engine.internal.operator;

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
        int generations) {}
