package io.github.tandemsolver.engine.internal.fleet;

import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Budget;

/**
 * Decides how much time the fleet search gets. With a known end it comes first, because a vehicle saved makes earlier
 * work on cost worthless; without one it keeps a steady share. An attempt that stays far from its goal is cut short.
 */
public final class FleetSchedule {
    /** What is left over polishes each plan, in case the search is stopped early. */
    private static final double SHARE_WHILE_FIRST = 0.9;

    private static final double STEADY_SHARE = 0.5;
    private static final double SHARE_WHEN_FAR = 0.15;
    private static final double PATIENCE = 0.2;

    /** Where a vehicle is only a cost, annealing can drop one too. */
    private static final double LAST_TURN_FOR_COST = 0.2;

    private final Budget budget;
    private final FleetMinimiser fleet;
    private final double lastTurn;
    private long spent;
    private long spentOnAttempt;
    private boolean settled;

    public FleetSchedule(Budget budget, FleetMinimiser fleet, IndexedProblem problem) {
        this.budget = budget;
        this.fleet = fleet;
        // Squeezing scrambles the routes, and the larger the plan, the longer annealing takes to sort them out.
        lastTurn = problem.vehiclesFirst
                ? Math.max(0.5, Math.min(0.7, 180.0 / Math.max(1, problem.requestCount)))
                : LAST_TURN_FOR_COST;
    }

    /** The time is what the fleet and the cost search have had between them. */
    public boolean isFleetsTurn(long time) {
        boolean far = !fleet.isClose() && spentOnAttempt > PATIENCE * (budget.hasEnd() ? budget.length() : time);
        if (!budget.hasEnd()) {
            return fleet.hasGoal() && spent < (far ? SHARE_WHEN_FAR : STEADY_SHARE) * time;
        }
        settled = far || !fleet.hasGoal() || budget.elapsed() > lastTurn * budget.length();
        return !settled && spent < SHARE_WHILE_FIRST * time;
    }

    /** Whether the fleet search has had its time. */
    public boolean isSettled() {
        return settled;
    }

    public void charge(long time) {
        spent += time;
        spentOnAttempt += time;
    }

    public void startAttempt() {
        spentOnAttempt = 0;
    }
}
