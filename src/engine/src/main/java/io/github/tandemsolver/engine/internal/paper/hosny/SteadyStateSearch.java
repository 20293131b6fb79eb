package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.search.GeneticSearch;
import io.github.tandemsolver.engine.internal.search.SearchContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The loop of all three algorithms. A generation breeds 95% of the population's size; the children join, and the least
 * fit leave. Of equally fit solutions only the oldest stays, or else copies of the best would soon be all there is.
 */
final class SteadyStateSearch extends GeneticSearch {
    private static final double REPLACEMENT = 0.95;

    /** Whom a mutation befalls. */
    enum Mutated {
        CHILD,
        RANDOM_MEMBER
    }

    private final Fitness fitness;
    private final Mutated mutated;
    private final List<Fitness.Rated> newcomers = new ArrayList<>();
    /** Fittest first. */
    private List<Fitness.Rated> population = List.of();

    private List<Solution> parents = List.of();
    private int births;

    SteadyStateSearch(SearchContext context, Fitness fitness, Mutated mutated) {
        super(context);
        this.fitness = fitness;
        this.mutated = mutated;
    }

    @Override
    protected void found(List<Solution> founders) {
        population = List.of();
        founders.forEach(founder -> newcomers.add(fitness.rate(founder, variation.context.measurer)));
        admitNewcomers();
    }

    @Override
    protected List<Solution> population() {
        return parents;
    }

    @Override
    protected boolean breed() {
        Solution mother = variation.parentFrom(parents);
        Solution child = variation.perhapsCross(mother, variation.parentFrom(parents));
        if (mutated == Mutated.CHILD) {
            offer(variation.perhapsMutate(child), mother);
        } else {
            offer(child, mother);
            Solution member = parents.get(random.nextInt(parents.size()));
            offer(variation.perhapsMutate(member), member);
        }
        if (++births < Math.round(REPLACEMENT * populationSize)) {
            return false;
        }
        admitNewcomers();
        return true;
    }

    /** The fittest of both lists, fittest first, and no two equally fit. */
    static List<Fitness.Rated> survivors(List<Fitness.Rated> members, List<Fitness.Rated> newcomers, int count) {
        Set<Fitness.Rated> ranked = new TreeSet<>(Fitness.Rated.RANKING);
        ranked.addAll(members);
        ranked.addAll(newcomers);
        return ranked.stream().limit(count).toList();
    }

    private void offer(Solution solution, Solution parent) {
        if (!solution.equals(parent)) {
            Solution improved = variation.improveRoutes(solution, parent);
            report(improved);
            newcomers.add(fitness.rate(improved, variation.context.measurer));
        }
    }

    private void admitNewcomers() {
        context.effort().add(20 * (population.size() + newcomers.size()));
        population = survivors(population, newcomers, populationSize);
        parents = population.stream().map(Fitness.Rated::solution).toList();
        newcomers.clear();
        births = 0;
    }
}
