package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.engine.internal.collection.RankedPool;
import io.github.tandemsolver.engine.internal.collection.Tournament;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/** The feasible and the infeasible population, with the paper's rules of survival and selection. */
final class Populations {
    private static final double FEASIBLE_PARENT_RATE = 0.8;

    private final RankedPool<Individual> feasible;
    private final RankedPool<Individual> infeasible;
    /** Stands in for both until an individual is feasible: ranked by distance, they would drift away from that. */
    private final RankedPool<Individual> striving;

    Populations(int size) {
        feasible = new RankedPool<>(size, Individual.BY_GOAL);
        infeasible = new RankedPool<>(size, Individual.BY_GOAL);
        striving = new RankedPool<>(
                size,
                Comparator.<Individual>comparingLong(each -> each.infeasibility).thenComparing(Individual.BY_GOAL));
    }

    /** Best first. */
    List<Individual> feasible() {
        return feasible.members();
    }

    /** Best first. */
    List<Individual> infeasible() {
        return feasible().isEmpty() ? striving.members() : infeasible.members();
    }

    /** The best feasible individual, or else the least infeasible. There must be one. */
    Individual leader() {
        return (feasible().isEmpty() ? infeasible() : feasible()).get(0);
    }

    void add(Individual newcomer) {
        if (newcomer.isFeasible()) {
            admit(feasible, newcomer);
            striving.members().forEach(infeasible::add);
            striving.clear();
        } else if (feasible().isEmpty()) {
            strive(newcomer);
        } else if (!infeasible.isFull()
                || infeasible().stream().anyMatch(member -> newcomer.infeasibility < member.infeasibility)) {
            admit(infeasible, newcomer);
        }
    }

    Individual selectParent(RandomGenerator random) {
        boolean fromFeasible =
                infeasible().isEmpty() || (!feasible().isEmpty() && random.nextDouble() < FEASIBLE_PARENT_RATE);
        return Tournament.winner(fromFeasible ? feasible() : infeasible(), random);
    }

    /**
     * Once the pool is full, a newcomer can only replace a member that is equally infeasible, if there is one. Otherwise
     * those that share one late trip would crowd out all others.
     */
    private void strive(Individual newcomer) {
        Individual rival = striving.members().stream()
                .filter(member -> member.infeasibility == newcomer.infeasibility)
                .findFirst()
                .orElse(null);
        if (rival == null || !striving.isFull()) {
            admit(striving, newcomer);
        } else if (Individual.BY_GOAL.compare(newcomer, rival) < 0) {
            striving.remove(rival);
            striving.add(newcomer);
        }
    }

    private static void admit(RankedPool<Individual> pool, Individual newcomer) {
        if (pool.members().stream().noneMatch(newcomer::isCloneOf)) {
            pool.add(newcomer);
        }
    }
}
