package io.github.tandemsolver.electric.testing;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.electric.internal.sgxx.HybridSgxx;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Both algorithms with their defaults, from an empty plan and without a clock. */
public final class Searches {
    private Searches() {}

    public static TourAnnealing annealing(ElectricProblem problem, long seed) {
        Effort effort = new Effort();
        return new TourAnnealing(ElectricPlan.empty(problem), Budget.open(effort), effort, new SplittableRandom(seed));
    }

    public static HybridSgxx paper(ElectricProblem problem, long seed) {
        return new HybridSgxx(
                ElectricPlan.empty(problem),
                HybridSgxx.POPULATION_SIZE,
                OptionalInt.empty(),
                Generations.unlimited(),
                new Effort(),
                new SplittableRandom(seed));
    }

    /** Goes on until every request is served, or for so many iterations. */
    public static HybridSgxx paperUntilAllAreServed(ElectricProblem problem, long seed, int iterations) {
        HybridSgxx search = paper(problem, seed);
        while (!search.best().unserved().isEmpty() && search.iterations() < iterations) {
            search.advance(1);
        }
        return search;
    }
}
