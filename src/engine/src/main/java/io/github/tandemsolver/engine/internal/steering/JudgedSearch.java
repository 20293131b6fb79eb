package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a judge have the last word on a search. While samples show that the judge's score ranks plans as the engine does,
 * the search runs undisturbed. From the first sample that doesn't, {@link Steering} shares the time with it. If a
 * {@link ConflictScan} then finds requests that may not share a route, the search starts again and knows of them.
 */
public final class JudgedSearch implements Search<Solution> {
    private static final int MOST_SLICES_BETWEEN_SAMPLES = 25;
    private static final int TRIES_FOR_A_NEIGHBOUR = 30;
    private static final double LARGEST_SHARE = 0.7;
    private static final double SMALLEST_SHARE = 0.05;
    private static final double SHARE_DECAY = 0.9;

    private final BiFunction<Plan, Conflicts, Search<Solution>> restart;
    private final Judge judge;
    private final Effort effort;
    private final Budget budget;
    private final Archive archive;
    private final RandomGenerator random;
    private final ScoreConsistency consistency = new ScoreConsistency();
    private Search<Solution> search;
    private Proposer proposer;
    private Solution start;
    private @Nullable ConflictScan scan;
    private @Nullable Rated sampled;
    private @Nullable Steering steering;
    private long slices;
    private long nextSample;
    private long neighbours;
    private boolean hasDisagreed;
    /** Of each slice, for the search that knows only the problem. It shrinks while that finds nothing of use. */
    private double share = LARGEST_SHARE;

    private Set<ParetoFront.Member> ratedMembers = Set.of();

    /**
     * Starts the search.
     *
     * @param restart starts it for the time that is left
     * @param archives makes an empty archive, which gets only plans that the judge finds feasible
     */
    public JudgedSearch(
            Plan given,
            BiFunction<Plan, Conflicts, Search<Solution>> restart,
            Judge judge,
            Function<IndexedProblem, Archive> archives,
            Budget budget,
            Effort effort,
            RandomGenerator random) {
        this.restart = restart;
        search = restart.apply(given, Conflicts.NONE);
        start = search.best();
        archive = archives.apply(start.problem());
        this.budget = budget;
        this.effort = effort;
        this.random = random;
        this.judge = new Charged(judge, effort);
        proposer = new Proposer(start, Veto.NONE, effort, random);
    }

    @Override
    public void advance(long amount) {
        if (steering != null && scan != null && !scan.isOver()) {
            advanceScan(steering, scan, amount);
            return;
        }
        if (steering != null) {
            advanceBoth(steering, amount);
            return;
        }
        search.advance(amount);
        if (slices++ >= nextSample
                && start.problem().requestCount > 0
                && start.problem().vehicleCount > 0
                && isRatedAsItIs(search.best())) {
            nextSample = slices + Math.min(slices / 2, MOST_SLICES_BETWEEN_SAMPLES);
            sample();
        }
    }

    @Override
    public Solution best() {
        return steering == null ? search.best() : steering.best().solution();
    }

    /** The search makes only plans that the problem allows, and the score may prefer one that it doesn't. */
    @Override
    public boolean isSpent() {
        return steering != null && steering.isStuckInfeasible();
    }

    @Override
    public ParetoFront front() {
        return steering == null ? search.front() : archive.front();
    }

    @Override
    public void close() {
        search.close();
    }

    private boolean isRatedAsItIs(Solution solution) {
        return solution.servesAll() || !judge.placesUnserved(solution.toPlan());
    }

    private void sample() {
        Rated earlier = sampled == null ? Rated.by(judge, isRatedAsItIs(start) ? start : search.best()) : sampled;
        Rated latest = earlier.solution().equals(search.best()) ? earlier : Rated.by(judge, search.best());
        sampled = latest;
        // Only a plan that has stopped improving is sure to beat its bold neighbours under any honest score.
        boolean settled = latest.equals(earlier);
        Rated witness = consistency.holdsFor(latest, earlier) ? neighbourOf(latest, settled) : earlier;
        if (!consistency.holdsFor(latest, witness)) {
            if (!hasDisagreed) {
                hasDisagreed = true;
                judge.noteDisagreement(latest.solution(), witness.solution());
            }
            if (scan == null
                    && !(latest.verdict().isFeasible() && witness.verdict().isFeasible())) {
                scan = new ConflictScan(latest.solution(), judge, effort, random);
            }
            Rated best = Stream.of(latest, earlier, witness)
                    .reduce((one, other) -> other.isBetterThan(one) ? other : one)
                    .orElseThrow();
            steering = new Steering(latest, best, judge, archive, budget, effort, random);
        }
    }

    /** The solution itself if no other turns up. */
    private Rated neighbourOf(Rated rated, boolean bold) {
        proposer.draft.load(rated.solution());
        boolean drops = neighbours++ % 3 == 1;
        for (int i = 0; i < TRIES_FOR_A_NEIGHBOUR; i++) {
            Solution neighbour =
                    (drops ? proposer.proposeIdleVehicle() : proposer.propose(bold)) ? proposer.draft.snapshot() : null;
            proposer.draft.rollback();
            if (neighbour != null && isRatedAsItIs(neighbour)) {
                return Rated.by(judge, neighbour);
            }
        }
        return rated;
    }

    private void advanceScan(Steering running, ConflictScan scanning, long amount) {
        scanning.advance((long) (LARGEST_SHARE * (double) amount));
        running.advance((long) ((1 - LARGEST_SHARE) * (double) amount));
        if (scanning.isOver() && scanning.conflicts().exist()) {
            search.close();
            search = restart.apply(running.best().solution().toPlan(), scanning.conflicts());
            start = search.best();
            proposer = new Proposer(start, Veto.NONE, effort, random);
            sampled = Rated.by(judge, start);
            if (!running.best().isBetterThan(sampled)) {
                steering = null;
                slices = 0;
                nextSample = 0;
            }
        }
    }

    private void advanceBoth(Steering steering, long amount) {
        Solution before = search.best();
        search.advance((long) (share * (double) amount));
        boolean useful = !search.best().equals(before) && steering.offer(Rated.by(judge, search.best()));
        share = useful ? LARGEST_SHARE : Math.max(SMALLEST_SHARE, SHARE_DECAY * share);
        List<ParetoFront.Member> members = search.front().members();
        for (ParetoFront.Member member : members) {
            if (!ratedMembers.contains(member) && member instanceof Archive.Entry entry) {
                steering.show(Rated.by(judge, entry.solution));
            }
        }
        ratedMembers = Set.copyOf(members);
        steering.advance((long) ((1 - share) * (double) amount));
    }

    /** Counts a verdict as effort, so that slices keep about their length. */
    private record Charged(Judge judge, Effort effort) implements Judge {
        @Override
        public Verdict rate(Plan plan) {
            effort.add(4_000 + 40 * plan.problem().requests().size());
            return judge.rate(plan);
        }

        @Override
        public boolean placesUnserved(Plan incomplete) {
            return judge.placesUnserved(incomplete);
        }

        @Override
        public void noteDisagreement(Solution one, Solution other) {
            judge.noteDisagreement(one, other);
        }
    }
}
