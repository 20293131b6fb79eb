package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a judge have the last word on a search. While samples show that the judge's score ranks plans as the engine does,
 * the search runs undisturbed. From the first sample that doesn't, {@link Steering} shares the time with it.
 */
public final class JudgedSearch implements Search<Solution> {
    private static final int MOST_SLICES_BETWEEN_SAMPLES = 25;
    private static final int TRIES_FOR_A_NEIGHBOUR = 30;
    private static final double LARGEST_SHARE = 0.7;
    private static final double SMALLEST_SHARE = 0.05;
    private static final double SHARE_DECAY = 0.9;

    private final Search<Solution> search;
    private final Judge judge;
    private final Effort effort;
    private final Budget budget;
    private final Archive archive;
    private final RandomGenerator random;
    private final ScoreConsistency consistency = new ScoreConsistency();
    private final Proposer proposer;
    private final Solution start;
    private @Nullable Rated sampled;
    private @Nullable Steering steering;
    private long slices;
    private long nextSample;
    private long boldSamples;
    /** Of each slice, for the search that knows only the problem. It shrinks while that finds nothing of use. */
    private double share = LARGEST_SHARE;

    private Set<ParetoFront.Member> ratedMembers = Set.of();

    /** The archive is empty, and gets only plans that the judge finds feasible. */
    public JudgedSearch(
            Search<Solution> search,
            Judge judge,
            Archive archive,
            Budget budget,
            Effort effort,
            RandomGenerator random) {
        this.search = search;
        start = search.best();
        this.archive = archive;
        this.budget = budget;
        this.effort = effort;
        this.random = random;
        this.judge = new Charged(judge, effort);
        proposer = new Proposer(start, Veto.NONE, effort, random);
    }

    @Override
    public void advance(long amount) {
        if (steering != null) {
            advanceBoth(steering, amount);
            return;
        }
        search.advance(amount);
        if (slices++ >= nextSample && start.problem().requestCount > 0 && start.problem().vehicleCount > 0) {
            nextSample = slices + Math.min(slices / 2, MOST_SLICES_BETWEEN_SAMPLES);
            sample();
        }
    }

    @Override
    public Solution best() {
        return steering == null ? search.best() : steering.best().solution();
    }

    @Override
    public ParetoFront front() {
        return steering == null ? search.front() : archive.front();
    }

    @Override
    public void close() {
        search.close();
    }

    private void sample() {
        Rated earlier = sampled == null ? Rated.by(judge, start) : sampled;
        Rated latest = earlier.solution().equals(search.best()) ? earlier : Rated.by(judge, search.best());
        sampled = latest;
        // Only a plan that has stopped improving is sure to beat its bold neighbours under any honest score.
        boolean settled = latest.equals(earlier);
        Rated witness = consistency.holdsFor(latest, earlier) ? neighbourOf(latest, settled) : earlier;
        if (!consistency.holdsFor(latest, witness)) {
            judge.noteDisagreement(latest.solution(), witness.solution());
            Rated best = Stream.of(latest, earlier, witness)
                    .reduce((one, other) -> other.isBetterThan(one) ? other : one)
                    .orElseThrow();
            steering = new Steering(latest, best, judge, archive, budget, effort, random);
        }
    }

    /** The solution itself if no other turns up. */
    private Rated neighbourOf(Rated rated, boolean bold) {
        proposer.draft.load(rated.solution());
        boolean drops = bold && boldSamples++ % 3 == 0;
        for (int i = 0; i < TRIES_FOR_A_NEIGHBOUR; i++) {
            Solution neighbour =
                    (drops ? proposer.proposeDrop() : proposer.propose(bold)) ? proposer.draft.snapshot() : null;
            proposer.draft.rollback();
            if (neighbour != null) {
                return Rated.by(judge, neighbour);
            }
        }
        return rated;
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
        public Verdict rate(Solution solution) {
            effort.add(4_000 + 40 * solution.problem().requestCount);
            return judge.rate(solution);
        }

        @Override
        public void noteDisagreement(Solution one, Solution other) {
            judge.noteDisagreement(one, other);
        }
    }
}
