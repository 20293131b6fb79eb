package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.benchmark.internal.Reference;
import io.github.tandemsolver.benchmark.internal.study.RunResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A run in terms that mean the same on every instance.
 *
 * @param rank among the variants, on this instance and seed; ties share their ranks
 * @param hypervolumes after each tenth of the run
 * @param zScore of the final hypervolume, among all runs on the instance
 */
record Measured(
        RunResult run, Reference reference, double rank, List<Double> hypervolumes, double zScore, int frontSize) {
    Outcome outcome() {
        return run.outcome();
    }

    boolean hasGap() {
        return reference.comparesWith(outcome());
    }

    double gap() {
        return reference.gap(outcome());
    }

    double extraVehicles() {
        return reference.extraVehicles(outcome());
    }

    double hypervolume() {
        return hypervolumes.get(hypervolumes.size() - 1);
    }

    /** NaN if they were not recorded. */
    double generations() {
        return run.generations() == RunResult.UNKNOWN ? Double.NaN : (double) run.generations();
    }

    /** The best plan among the steps that count as reached. */
    Optional<Outcome> outcomeAfter(Predicate<RunResult.Step> isReached) {
        return run.curve().stream()
                .filter(isReached)
                .reduce((earlier, later) -> later)
                .map(RunResult.Step::outcome);
    }
}
