package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.plan.Solution;

/** A solution and what the judge made of it. */
public record Rated(Solution solution, Verdict verdict) {
    public static Rated by(Judge judge, Solution solution) {
        return new Rated(solution, judge.rate(solution.toPlan()));
    }

    public boolean isBetterThan(Rated other) {
        return verdict.isBetterThan(other.verdict);
    }
}
