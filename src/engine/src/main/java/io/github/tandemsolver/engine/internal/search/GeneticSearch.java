package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The frame of the papers' algorithms: found a population, breed it generation by generation, and after the recipe's
 * generations start again. The given plan, if it serves more than its pins, is one of the first founders.
 */
public abstract class GeneticSearch extends StepwiseSearch {
    protected final Variation variation;
    protected final RandomGenerator random;
    protected final int populationSize;
    private final List<Solution> founders = new ArrayList<>();
    private boolean founded;
    private int generation;

    protected GeneticSearch(SearchContext context) {
        super(context);
        variation = context.variation();
        random = context.random();
        populationSize = variation.recipe.populationSize();
        if (context.start().compareService(variation.context.pinned) < 0) {
            founders.add(context.start());
        }
    }

    /** Replaces the population. */
    protected abstract void found(List<Solution> founders);

    /** Makes and {@linkplain #report reports} a child or two. Tells whether that completed a generation. */
    protected abstract boolean breed();

    /** The members as they were last selected. */
    protected abstract List<Solution> population();

    protected Solution newFounder() {
        return variation.improveRoutes(variation.construct(), variation.context.pinned);
    }

    /** Since the population was founded. */
    protected final int generation() {
        return generation;
    }

    @Override
    protected final void step() {
        if (founded) {
            if (breed()) {
                founded = ++generation < variation.recipe.generations();
                context.generations().noteCompleted();
            }
            return;
        }
        Solution founder = newFounder();
        report(founder);
        founders.add(founder);
        if (founders.size() == populationSize) {
            generation = 0;
            found(List.copyOf(founders));
            founders.clear();
            founded = true;
            context.generations().noteFounded(this::frontOfPopulation);
        }
    }

    private ParetoFront frontOfPopulation() {
        Archive members =
                new Archive(context.start().problem(), context.archive().criteria(), populationSize, new Effort());
        population().forEach(members::offer);
        return members.front();
    }
}
