package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.Repairs;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.List;
import java.util.random.RandomGenerator;

/** Decides where each new member of the population comes from: a fresh start, two parents, or the pool of routes. */
final class Nursery {
    private static final int RECOMBINE_EVERY = 3;
    private static final double LATE_FOUNDER_RATE = 0.05;
    /** The other founders start from the best plan, because a new one often cannot reach a tight fleet in time. */
    private static final double CONSTRUCTED_RATE = 0.33;

    private final Variation variation;
    private final RandomGenerator random;
    private final Population population;
    private final RoutePool pool;
    private long births;

    Nursery(SearchContext context) {
        variation = context.variation();
        random = context.random();
        population = new Population(variation.recipe.populationSize());
        pool = new RoutePool(context.start().problem(), context.effort(), random);
    }

    /** Without a crossover or a mutation there is nothing that a population could do. */
    boolean isFertile() {
        return !variation.recipe.crossovers().isEmpty()
                || !variation.recipe.mutations().isEmpty();
    }

    boolean isFounded() {
        return births > 0;
    }

    void dissolve() {
        population.clear();
        births = 0;
    }

    /** Takes an educated member. */
    void admit(Solution member) {
        population.add(member);
    }

    /** Takes note of the routes of a plan that annealing passes through. */
    void observe(Solution passing) {
        if (!pool.isFull()) {
            pool.add(passing);
        }
    }

    Pupil next(Solution best) {
        int size = variation.recipe.populationSize();
        if (births >= (long) size * variation.recipe.generations()) {
            dissolve();
        }
        boolean founding = ++births <= size || population.size() < 2;
        if (best.lostStops() == 0 && (pool.isFull() || (births > size && births % RECOMBINE_EVERY == 0))) {
            return new Pupil(recombine(best), Education.RECOMBINED);
        }
        if (founding || random.nextDouble() < LATE_FOUNDER_RATE) {
            return new Pupil(random.nextDouble() < CONSTRUCTED_RATE ? variation.construct() : best, Education.FOUNDER);
        }
        List<Solution> parents = population.selectParents(variation);
        return new Pupil(variation.breed(parents.get(0), parents.get(1)), Education.CHILD);
    }

    private Solution recombine(Solution best) {
        Workshop shop = variation.shop;
        shop.draft.load(shop.pinned);
        pool.recombine(best).forEach(tour -> Repairs.adopt(shop.draft, tour));
        shop.insertUnserved();
        return shop.finish();
    }

    record Pupil(Solution start, Education education) {}

    /** The more a pupil has inherited, the less heat it gets. */
    enum Education {
        FOUNDER(70, 1.2),
        CHILD(15, 0.4),
        RECOMBINED(15, 0.15);

        final int iterationsPerRequest;
        /** The first temperature, in legs. */
        final double heat;

        Education(int iterationsPerRequest, double heat) {
            this.iterationsPerRequest = iterationsPerRequest;
            this.heat = heat;
        }
    }
}
