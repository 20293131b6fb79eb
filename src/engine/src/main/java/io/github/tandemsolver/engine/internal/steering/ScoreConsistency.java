package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.plan.Solution;

/** Tells from pairs of rated solutions whether the judge's score is the engine's ranking in other units. */
final class ScoreConsistency {
    /** A smaller difference in cost may be lost in the app's own rounding. */
    private static final double LEAST_IN_LEGS = 0.2;

    private static final double TOLERANCE = 0.1;

    private int costLevel = -1;
    private double gainPerCost;

    boolean holdsFor(Rated one, Rated other) {
        Solution solution = one.solution();
        if (solution.brokenRoutes() > 0 || other.solution().brokenRoutes() > 0) {
            // The engine counts the routes that pins break, and a score measures by how much.
            return true;
        }
        if (solution.servesAll() && !one.verdict().isFeasible()) {
            return false;
        }
        int above = solution.compareAboveCost(other.solution());
        if (above != 0) {
            return above < 0 ? !other.isBetterThan(one) : !one.isBetterThan(other);
        }
        long extraCost = solution.cost() - other.solution().cost();
        if (Math.abs(extraCost) <= LEAST_IN_LEGS * solution.meanLegCost()) {
            return true;
        }
        int level = one.verdict().firstDifference(other.verdict());
        double ratio = one.verdict().gainOver(other.verdict(), level) / (double) extraCost;
        if (costLevel < 0) {
            costLevel = level;
            gainPerCost = ratio;
        }
        return ratio < 0 && level == costLevel && Math.abs(ratio / gainPerCost - 1) <= TOLERANCE;
    }
}
