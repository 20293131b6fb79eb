package io.github.tandemsolver.engine.internal.fleet;

import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Tries to serve what the best solution leaves out or, if a vehicle is worth much, to serve all with one less. */
public final class FleetMinimiser {
    /** Annealing alone drops a vehicle that costs less than so many legs. */
    private static final double FIXED_COST_IN_LEGS = 4;

    /** For each request, when the two goals take turns. */
    private static final long STEPS_PER_TURN = 20;

    final EjectionSearch ejectionSearch;

    private Solution rival;
    private boolean hasGoal;
    private boolean dropping;
    private long steps;
    private int fewestUnserved;

    public FleetMinimiser(Solution start, Veto veto, Effort effort, RandomGenerator random) {
        ejectionSearch = new EjectionSearch(start, veto, effort, random);
        rival = start;
        aimBelow(start);
    }

    public boolean hasGoal() {
        return hasGoal;
    }

    boolean servesAll() {
        return rival.lostStops() == 0;
    }

    boolean aimsOnlyAtDropping() {
        return hasGoal && dropping && servesAll();
    }

    /** Whether the present attempt has come close enough to its goal to deserve much time. */
    boolean isClose() {
        return fewestUnserved <= Math.max(2, rival.problem().requestCount / 80);
    }

    /** Sets a new goal if the solution serves more than the last one, or uses fewer vehicles. Tells whether it did. */
    public boolean follow(Solution best) {
        int service = best.compareService(rival);
        if (service > 0 || (service == 0 && best.vehicles() >= rival.vehicles())) {
            return false;
        }
        aimBelow(best);
        return true;
    }

    /** Aims at the same goal again, after a solution that reached it was turned down. */
    public void retry() {
        aimBelow(rival);
    }

    /** One iteration. Returns a solution that reached the goal. */
    @Nullable
    public Solution step() {
        ejectionSearch.step();
        fewestUnserved = Math.min(fewestUnserved, ejectionSearch.unserved());
        boolean reached = dropping
                ? ejectionSearch.unserved() == 0
                : ejectionSearch.standing().compareService(rival) < 0;
        Solution found = reached ? ejectionSearch.current() : null;
        if (servesAll()) {
            // No further vehicle goes until this plan has proved better, which under a cost objective it may not.
            hasGoal = !reached;
        } else if (reached || ++steps % (STEPS_PER_TURN * rival.problem().requestCount) == 0) {
            // What is left out may never fit, and must not keep the fleet from shrinking.
            aim(!dropping && !reached);
        }
        return found;
    }

    private void aimBelow(Solution solution) {
        rival = solution;
        steps = 0;
        fewestUnserved = Integer.MAX_VALUE;
        aim(servesAll() || dropping);
    }

    private void aim(boolean atDropping) {
        dropping = atDropping && rival.vehicles() > 1 && isVehicleWorthMuch() && ejectionSearch.dropVehicle(rival);
        hasGoal = dropping || !servesAll();
        if (!dropping) {
            ejectionSearch.serveMore(rival);
        }
    }

    private boolean isVehicleWorthMuch() {
        IndexedProblem problem = rival.problem();
        double fixedCost = rival.tours().stream()
                .mapToLong(tour -> problem.kindOf(tour.vehicle).fixedCost)
                .average()
                .orElse(0);
        return problem.vehiclesFirst || fixedCost > FIXED_COST_IN_LEGS * rival.meanLegCost();
    }
}
