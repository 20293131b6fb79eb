package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A roster that moves by ruin and recreate. Each request counts how often it was left out, so that while squeezing the
 * troublesome ones get in and the easy ones wait.
 */
final class RosterAnnealer {
    /** The other iterations of a squeeze shorten tours anywhere, which makes room too. */
    private static final double AIMED_RATE = 0.9;
    /** In iterations. Old counts would freeze the plan. */
    private static final int HALF_LIFE = 5_000;

    private final NumberedProblem network;
    private final RuinAndRecreate ruinAndRecreate;
    private final RandomGenerator random;
    private final long[] absences;
    private final BitSet leftOut = new BitSet();
    private Roster current = Roster.EMPTY;
    private long steps;
    private final BitSet misfits = new BitSet();

    RosterAnnealer(NumberedProblem network, Effort effort, RandomGenerator random) {
        this.network = network;
        this.random = random;
        ruinAndRecreate = new RuinAndRecreate(network, effort, random);
        absences = new long[network.requests];
        IntStream.range(0, network.requests)
                .filter(request -> !ruinAndRecreate.fitsAlone(request))
                .forEach(misfits::set);
    }

    Roster current() {
        return current;
    }

    /** The unserved requests within the horizon that would fit an idle fleet. */
    int crowdedOut() {
        return (int) leftOut.stream().filter(request -> !misfits.get(request)).count();
    }

    /** Goes on from what is valid in the roster, with the requests whose deadlines are within the horizon inserted. */
    void restart(Roster start, long horizon) {
        ruinAndRecreate.limitTo(horizon);
        Arrays.setAll(absences, request -> 1 + absences[request] / 4);
        moveTo(ruinAndRecreate.complete(start));
    }

    /** One iteration, at a temperature in multiples of the mean distance for a stop. Returns the roster that it tried. */
    Roster step(double heat, boolean squeezing) {
        Roster candidate = squeezing && !leftOut.isEmpty() && random.nextDouble() < AIMED_RATE
                ? ruinAndRecreate.squeeze(current, absences)
                : ruinAndRecreate.rebuild(current);

        if (++steps % HALF_LIFE == 0) {
            Arrays.setAll(absences, request -> (absences[request] + 1) / 2);
        }
        int verdict = Integer.compare(current.served, candidate.served);
        if (squeezing && !leftOut.isEmpty() && verdict >= 0) {
            verdict = Long.signum(addedTrouble());
        }
        double temperature = heat * (double) current.distance / (2 * current.served + 1);
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if (verdict < 0 || (verdict == 0 && candidate.distance - current.distance <= allowance)) {
            moveTo(candidate);
        }
        leftOut.stream().forEach(request -> absences[request]++);
        return candidate;
    }

    ElectricPlan toPlan(Roster roster) {
        return ruinAndRecreate.toPlan(roster);
    }

    private long addedTrouble() {
        long trouble = 0;
        for (int request = 0; request < network.requests; request++) {
            if (ruinAndRecreate.leavesOut(request) != leftOut.get(request)) {
                trouble += leftOut.get(request) ? -absences[request] : absences[request];
            }
        }
        return trouble;
    }

    private void moveTo(Roster roster) {
        current = roster;

        for (int request = 0; request < network.requests; request++) {
            leftOut.set(request, ruinAndRecreate.leavesOut(request));
        }
    }
}
