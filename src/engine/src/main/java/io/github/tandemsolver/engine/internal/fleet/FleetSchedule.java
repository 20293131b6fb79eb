package io.github.tandemsolver.engine.internal.fleet;

import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Budget;

/**
 * Decides how much time the fleet search gets. With a known end it comes first, because a vehicle saved makes earlier
 * work on cost worthless; without one it keeps a steady share. An attempt that stays far from its goal is cut short.
 */
public final class FleetSchedule {
    /** What is left over polishes each plan, in case the search is stopped early. */
    private static final double SHARE_WHILE_FIRST = 0.96;

    private static final double STEADY_SHARE = 0.5;
    private static final double SHARE_WHEN_FAR = 0.15;
    private static final double OPEN_PATIENCE = 0.2;
    /** The share of the time that an attempt gets if it stays far from its goal, or began late. */
    private static final double PATIENCE = 0.3;

    private static final double PATIENCE_WHEN_SMALL = 0.12;
    private static final double LAST_TURN_WHEN_SMALL = 0.5;

    /** While vehicles count first and keep going, the fleet search may run on until here. */
    private static final double LATEST_TURN = 0.8;

    /** Where a vehicle is only a cost, annealing can drop one too. */
    private static final double LAST_TURN_FOR_COST = 0.2;

    private final Budget budget;
    private final FleetMinimiser fleet;
    private final boolean small;
    private final double lastTurn;
    private final double latestTurn;
    private long spent;
    private long spentOnAttempt;
    private boolean settled;

    public FleetSchedule(Budget budget, FleetMinimiser fleet, IndexedProblem problem) {
        this.budget = budget;
        this.fleet = fleet;
        small = problem.isSmallWithVehiclesFirst();
        lastTurn = lastTurnFor(problem);
        latestTurn = problem.vehiclesFirst ? LATEST_TURN : lastTurn;
    }

    private static double lastTurnFor(IndexedProblem problem) {
        if (!problem.vehiclesFirst) {
            return LAST_TURN_FOR_COST;
        }
        // Squeezing scrambles the routes, and the larger the plan, the longer annealing takes to sort them out.
        return problem.isSmallWithVehiclesFirst()
                ? LAST_TURN_WHEN_SMALL
                : Math.max(0.5, Math.min(0.7, 180.0 / problem.requestCount));
    }

    /** The time is what the fleet and the cost search have had between them. */
    public boolean isFleetsTurn(long time) {
        double patience = small && fleet.servesAll() ? PATIENCE_WHEN_SMALL : PATIENCE;
        boolean hasHadItsTime = spentOnAttempt > (budget.hasEnd() ? patience * budget.length() : OPEN_PATIENCE * time);
        boolean far = hasHadItsTime && !fleet.isClose();
        if (!budget.hasEnd()) {
            return fleet.hasGoal() && spent < (far ? SHARE_WHEN_FAR : STEADY_SHARE) * time;
        }
        settled =
                far || !fleet.hasGoal() || budget.elapsed() > (hasHadItsTime ? lastTurn : latestTurn) * budget.length();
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
