package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.indicator.R2;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.search.GeneticSearch;
import io.github.tandemsolver.engine.internal.search.SearchContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Algorithm 1: each generation doubles the population, and the constrained binary R2 indicator halves it again. */
final class R2Ibea extends GeneticSearch {
    private static final int EFFORT_PER_POINT = 600;

    private final R2 r2;
    private final List<Individual> offspring = new ArrayList<>();
    /** While the survival runs, parents and children; after it, the survivors, fittest first. */
    private List<Individual> pool = List.of();

    private @Nullable Survival survival;
    private List<Solution> parents = List.of();
    private boolean hasOffspring;

    R2Ibea(SearchContext context) {
        super(context);
        r2 = new R2(context.archive().criteria().size());
        variation.aimAt(context.archive().criteria());
    }

    @Override
    protected void found(List<Solution> founders) {
        List<Criterion> criteria = context.archive().criteria();
        hasOffspring = false;
        parents = founders;
        startSurvival(founders.stream()
                .map(founder -> new Individual(founder, variation.context.measurer.measure(founder, criteria)))
                .toList());
    }

    @Override
    protected List<Solution> population() {
        return parents;
    }

    @Override
    protected boolean breed() {
        if (survival != null) {
            thinOut(survival);
            // The survival among the founders completes no generation.
            return survival == null && hasOffspring;
        }
        Solution one = variation.parentFrom(parents);
        Solution other = variation.parentFrom(parents);
        addChild(one, other);
        if (offspring.size() < populationSize) {
            addChild(other, one);
        }
        if (offspring.size() < populationSize) {
            return false;
        }
        startSurvival(Stream.concat(pool.stream(), offspring.stream()).toList());
        offspring.clear();
        hasOffspring = true;
        return false;
    }

    private void addChild(Solution mother, Solution father) {
        Solution child = variation.breed(mother, father);
        offspring.add(new Individual(child, report(child)));
    }

    private void startSurvival(List<Individual> individuals) {
        pool = individuals;
        boolean mayServeLess = context.archive().criteria().contains(Criterion.DEMAND);
        survival =
                new Survival(new ConstrainedR2(r2, pool, mayServeLess), pool.size(), populationSize, context.effort());
        context.effort().add(EFFORT_PER_POINT * pool.size());
    }

    private void thinOut(Survival running) {
        running.step();
        if (running.isDone()) {
            pool = Arrays.stream(running.survivors()).mapToObj(pool::get).toList();
            parents = pool.stream().map(Individual::solution).toList();
            survival = null;
        }
    }
}
