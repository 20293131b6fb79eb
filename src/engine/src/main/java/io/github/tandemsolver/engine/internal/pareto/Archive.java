package io.github.tandemsolver.engine.internal.pareto;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The non-dominated solutions seen so far, one for each point. When it is full the most crowded one goes. Unless demand
 * is a criterion, it holds only solutions that serve as much as the best one does. For one thread.
 */
public final class Archive {
    private final List<Criterion> criteria;
    private final int capacity;
    private final Measurer measurer;
    private final Effort effort;
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable ParetoFront snapshot;

    /** The best by the problem's own objective, if the problem has prizes. */
    private @Nullable Solution standard;

    public Archive(IndexedProblem problem, List<Criterion> criteria, int capacity, Effort effort) {
        this.criteria = criteria;
        this.capacity = capacity;
        this.effort = effort;
        measurer = new Measurer(problem, effort);
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Returns the solution's minimised values, whether or not it is kept. */
    public long[] offer(Solution solution) {
        long[] values = measurer.measure(solution, criteria);
        int service = entries.isEmpty() || criteria.contains(Criterion.DEMAND)
                ? 0
                : solution.compareService(entries.get(0).solution);
        if (solution.brokenRoutes() > 0 || service > 0 || !collectsEnough(solution)) {
            return values;
        }
        if (service < 0) {
            entries.clear();
        }
        effort.add(entries.size());
        for (Entry entry : entries) {
            if (Dominance.isNoWorse(entry.values, values)
                    && !(Arrays.equals(entry.values, values) && solution.isBetterThan(entry.solution))) {
                return values;
            }
        }
        entries.removeIf(entry -> Dominance.isNoWorse(values, entry.values));
        entries.add(new Entry(solution, values, criteria));
        if (entries.size() > capacity) {
            dropMostCrowded();
        }
        snapshot = null;
        return values;
    }

    /** Or else the plan that leaves every optional request out would dominate all others. */
    private boolean collectsEnough(Solution solution) {
        if (!solution.problem().hasPrizes || criteria.contains(Criterion.DEMAND)) {
            return true;
        }
        if (standard == null || solution.isBetterThan(standard)) {
            standard = solution;
            entries.removeIf(entry -> entry.solution.lostPrizes() > solution.lostPrizes());
            snapshot = null;
        }
        return solution.lostPrizes() <= standard.lostPrizes();
    }

    /** The same object until the archive changes. */
    public ParetoFront front() {
        if (snapshot == null) {
            snapshot = ParetoFront.of(
                    criteria,
                    entries.stream()
                            .sorted((one, other) -> Arrays.compare(one.values, other.values))
                            .<ParetoFront.Member>map(entry -> entry)
                            .toList());
        }
        return snapshot;
    }

    /** The member that ranks best under the problem's own objective always stays. */
    private void dropMostCrowded() {
        double[] distances = Dominance.crowdingDistances(
                entries.stream().map(entry -> entry.values).toList());
        Entry best = Collections.min(entries, (one, other) -> one.solution.compareRank(other.solution));
        int crowded = IntStream.range(0, entries.size())
                .filter(i -> !entries.get(i).equals(best))
                .reduce((one, other) -> distances[other] <= distances[one] ? other : one)
                .orElseThrow();
        entries.remove(crowded);
        effort.add(10 * entries.size() * criteria.size());
    }

    /** A solution and its minimised values. Immutable. */
    public static final class Entry implements ParetoFront.Member {
        public final Solution solution;
        private final long[] values;
        private final List<Criterion> criteria;

        private Entry(Solution solution, long[] values, List<Criterion> criteria) {
            this.solution = solution;
            this.values = values.clone();
            this.criteria = criteria;
        }

        public long[] minimised() {
            return values.clone();
        }

        @Override
        public List<Long> values() {
            return IntStream.range(0, values.length)
                    .mapToObj(i -> criteria.get(i).isMaximised() ? -values[i] : values[i])
                    .toList();
        }

        @Override
        public Plan plan() {
            return solution.toPlan();
        }
    }
}
