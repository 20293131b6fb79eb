package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.fleet.FleetMinimiser;
import io.github.tandemsolver.engine.internal.fleet.FleetSchedule;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.tour.LongRouteSearch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The default search. It shares its time between shrinking the fleet, lowering the cost and, if asked, the front. */
public final class MemeticSearch extends StepwiseSearch {
    private static final int FLEET_BATCH = 16;
    private static final double FRONT_SHARE = 0.4;

    /** With a known end, long routes get this part of their time first, and the rest when annealing has ended. */
    private static final double LONG_ROUTES_FIRST = 0.05;

    private final Budget budget;
    private final FleetMinimiser fleet;
    private final FleetSchedule schedule;
    private final CostSearch costSearch;
    private final @Nullable FrontExplorer explorer;
    private final LongRouteSearch longRoutes;
    private final double longRouteShare;
    private final Budget annealingBudget;
    private long spentOnFront;
    private long spentOnLongRoutes;

    public MemeticSearch(SearchContext context) {
        super(context);
        budget = context.budget();
        Draft draft = context.variation().context.draft;
        draft.load(context.start());
        Solution start = Construction.complete(draft, context.random());
        report(start);
        fleet = new FleetMinimiser(start, Veto.NONE, context.effort(), context.random());
        schedule = new FleetSchedule(budget, fleet, start.problem());
        longRoutes = new LongRouteSearch(start.problem(), context.effort(), context.random());
        longRouteShare = LongRouteSearch.shareFor(start);
        annealingBudget = budget.shortenedTo(1 - (1 - LONG_ROUTES_FIRST) * longRouteShare);
        costSearch = new CostSearch(start, context, annealingBudget);
        explorer = context.wantsFront() ? new FrontExplorer(context, this::report) : null;
    }

    @Override
    protected void step() {
        long began = budget.elapsed();
        if (explorer != null && spentOnFront < FRONT_SHARE * began) {
            explorer.step();
            spentOnFront += budget.elapsed() - began;
        } else if (isLongRoutesTurn(began) && longRoutes.canImprove(best())) {
            report(longRoutes.step(best()));
            spentOnLongRoutes += budget.elapsed() - began;
        } else if (schedule.isFleetsTurn(began - spentOnFront - spentOnLongRoutes)) {
            shrinkFleet();
            schedule.charge(budget.elapsed() - began);
        } else {
            costSearch.step(schedule.isSettled());
        }
        // Another island or the front may have found the best.
        if (best().isBetterThan(costSearch.best())) {
            costSearch.offer(best());
        } else if (costSearch.best().isBetterThan(best())) {
            report(costSearch.best());
        }
        if (fleet.follow(best())) {
            schedule.startAttempt();
        }
    }

    /** The fleet search, unless it has no goal or has had its time. */
    public Optional<FleetMinimiser> activeFleetSearch() {
        return fleet.hasGoal() && !schedule.isSettled() ? Optional.of(fleet) : Optional.empty();
    }

    /** An annealer that may work on a part of a shared plan for the next slice. */
    public Optional<Annealer> divisibleWork() {
        return costSearch.divisibleWork();
    }

    private boolean isLongRoutesTurn(long now) {
        if (longRouteShare == 0) {
            return false;
        }
        return budget.hasEnd()
                ? spentOnLongRoutes < LONG_ROUTES_FIRST * longRouteShare * (double) budget.length()
                        || !annealingBudget.hasEnd()
                : spentOnLongRoutes <= longRouteShare * (double) now;
    }

    private void shrinkFleet() {
        for (int i = 0; i < FLEET_BATCH && fleet.hasGoal(); i++) {
            Solution reached = fleet.step();
            if (reached != null) {
                costSearch.offer(reached);
                return;
            }
        }
    }
}
