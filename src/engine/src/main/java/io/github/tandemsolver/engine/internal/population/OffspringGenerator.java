package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.List;
import java.util.random.RandomGenerator;

/** Decides where each new member of the population comes from: a fresh start, two parents, or the pool of routes. */
public final class OffspringGenerator {
    private static final int RECOMBINE_EVERY = 3;
    private static final double LATE_FOUNDER_RATE = 0.05;
    /** The other founders start from the best plan, because a new one often cannot reach a tight fleet in time. */
    private static final double CONSTRUCTED_RATE = 0.33;

    private final Variation variation;
    private final RandomGenerator random;
    private final Population population;
    private final RoutePool pool;
    private long births;

    public OffspringGenerator(Variation variation) {
        this.variation = variation;
        random = variation.context.random;
        population = new Population(variation.recipe.populationSize());
        pool = new RoutePool(variation.context.problem, variation.context.draft.effort, random);
    }

    /** Without a crossover or a mutation there is nothing that a population could do. */
    public boolean isFertile() {
        return !variation.recipe.crossovers().isEmpty()
                || !variation.recipe.mutations().isEmpty();
    }

    public boolean isFounded() {
        return births > 0;
    }

    public void dissolve() {
        population.clear();
        births = 0;
    }

    /** Takes an educated member. */
    public void admit(Solution member) {
        population.add(member);
    }

    /** Takes note of the routes of a plan that annealing passes through. */
    public void observe(Solution passing) {
        if (!pool.isFull()) {
            pool.add(passing);
        }
    }

    /** Takes note of a route that annealing has tried. */
    public void observe(DraftRoute tried) {
        pool.addIfPromising(tried);
    }

    public Offspring next(Solution best) {
        int size = variation.recipe.populationSize();
        if (births >= (long) size * variation.recipe.generations()) {
            dissolve();
            // The old routes would lead the new population straight back to the old one.
            pool.clear();
        }
        boolean founding = ++births <= size || population.size() < 2;
        if (pool.isFull() || (births > size && births % RECOMBINE_EVERY == 0)) {
            return new Offspring(recombine(population.size() > 0 ? population.best() : best), Education.RECOMBINED);
        }
        if (founding || random.nextDouble() < LATE_FOUNDER_RATE) {
            return new Offspring(
                    random.nextDouble() < CONSTRUCTED_RATE ? variation.construct() : best, Education.FOUNDER);
        }
        List<Solution> parents = population.selectParents(variation);
        return new Offspring(variation.breed(parents.get(0), parents.get(1)), Education.CHILD);
    }

    private Solution recombine(Solution best) {
        OperatorContext context = variation.context;
        context.draft.load(context.pinned);
        pool.recombine(best).forEach(tour -> Repairs.adopt(context.draft, tour));
        context.insertUnserved();
        return context.finish();
    }

    public record Offspring(Solution start, Education education) {}

    /** An offspring that is close to its parents starts at a lower temperature, so that annealing keeps what it inherited. */
    public enum Education {
        FOUNDER(70, 1.2),
        CHILD(15, 0.4),
        RECOMBINED(15, 0.15);

        public final int iterationsPerRequest;
        /** The first temperature, in legs. */
        public final double heat;

        Education(int iterationsPerRequest, double heat) {
            this.iterationsPerRequest = iterationsPerRequest;
            this.heat = heat;
        }
    }
}
