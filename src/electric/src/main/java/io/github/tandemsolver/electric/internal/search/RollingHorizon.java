package io.github.tandemsolver.electric.internal.search;

import java.util.stream.IntStream;

/**
 * Builds a plan from nothing in stages, by deadline, and squeezes each stage's requests in before it looks at later ones.
 * In a whole plan, requests that could wait take up the first tours, and the urgent ones hardly ever all get in.
 */
final class RollingHorizon {
    private static final int STAGES = 20;
    private static final double HEAT = 0.03;
    /** Even a stage that fits at once gets this share of the patience: shorter tours leave room for later stages. */
    private static final double LEAST_SHARE = 0.005;

    private final RosterAnnealer walk;
    private final long[] horizons;
    private final long patience;
    private final int toBeat;
    private int stage;
    private long iterations;
    /** What earlier stages could not fit, and later ones don't wait for. */
    private int givenUp;

    /** Tries to leave out fewer requests than the walk does now. The patience is the most iterations for one stage. */
    RollingHorizon(NumberedProblem network, RosterAnnealer walk, long patience) {
        this.walk = walk;
        this.patience = patience;
        toBeat = walk.crowdedOut();
        long[] deadlines = IntStream.range(0, network.requests)
                .mapToLong(network::deadline)
                .sorted()
                .toArray();
        horizons = IntStream.rangeClosed(1, STAGES)
                .mapToLong(each -> deadlines[(deadlines.length * each - 1) / STAGES])
                .distinct()
                .toArray();
        walk.restart(Roster.EMPTY, horizons[0]);
    }

    /** One iteration of the walk. Tells whether there are more. */
    boolean step() {
        if (iterations++ < (walk.crowdedOut() > givenUp ? 1 : LEAST_SHARE) * (double) patience) {
            walk.step(HEAT, true);
            return true;
        }
        givenUp = walk.crowdedOut();

        if (givenUp >= toBeat) {
            return false;
        }
        iterations = 0;
        if (++stage < horizons.length) {
            walk.restart(walk.current(), horizons[stage]);
        }
        return stage < horizons.length;
    }
}
