package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import java.util.random.RandomGenerator;

/**
 * All that one thread of a search works with.
 *
 * @param start the valid part of the given plan, which may serve nothing
 * @param archive takes the solutions that the search finds
 * @param wantsFront whether the user chose criteria, and not only looks at what the archive happens to get
 */
public record SearchContext(
        Solution start,
        Variation variation,
        Archive archive,
        boolean wantsFront,
        Budget budget,
        Generations generations,
        Effort effort,
        RandomGenerator random) {}
