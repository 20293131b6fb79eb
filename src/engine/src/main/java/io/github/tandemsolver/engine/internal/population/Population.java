package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.collection.RankedPool;
import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Good and unlike solutions. When it is full, the worse of two near copies goes before any distinct member does. */
final class Population {
    private static final double NEAR_COPY = 0.1;
    private static final double NEAR_COPY_WHEN_SMALL = 0.2;

    private final RankedPool<Member> pool;

    Population(int capacity) {
        pool = new RankedPool<>(capacity, (one, other) -> one.solution.compareRank(other.solution));
    }

    int size() {
        return pool.members().size();
    }

    Solution best() {
        return pool.members().get(0).solution;
    }

    void clear() {
        pool.clear();
    }

    void add(Solution solution) {
        Member newcomer = new Member(solution);
        Member twin = pool.members().stream()
                .min(Comparator.comparingDouble(newcomer::differenceFrom))
                .orElse(null);
        double nearCopy = solution.problem().isSmallWithVehiclesFirst() ? NEAR_COPY_WHEN_SMALL : NEAR_COPY;
        if (twin == null || newcomer.differenceFrom(twin) >= nearCopy) {
            pool.add(newcomer);
        } else if (solution.isBetterThan(twin.solution)) {
            pool.remove(twin);
            pool.add(newcomer);
        }
    }

    /** Two different members. Needs at least two. */
    List<Solution> selectParents(Variation variation) {
        List<Solution> ranked = new ArrayList<>();
        pool.members().forEach(member -> ranked.add(member.solution));
        Solution mother = ranked.remove(variation.select(ranked));
        return List.of(mother, variation.parentFrom(ranked));
    }

    private static final class Member {
        final Solution solution;
        private final int[] successors;

        Member(Solution solution) {
            this.solution = solution;
            successors = solution.successors();
        }

        double differenceFrom(Member other) {
            return solution.differenceBetween(successors, other.successors);
        }
    }
}
