package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.fleet.FleetMinimiser;
import io.github.tandemsolver.engine.internal.fleet.FleetSchedule;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The default search. It shares its time between shrinking the fleet, lowering the cost and, if asked, the front. */
public final class MemeticSearch extends StepwiseSearch {
    private static final int FLEET_BATCH = 16;
    private static final double FRONT_SHARE = 0.4;

    private final Budget budget;
    private final FleetMinimiser fleet;
    private final FleetSchedule schedule;
    private final CostSearch costSearch;
    private final @Nullable FrontExplorer explorer;
    private long spentOnFront;

    public MemeticSearch(SearchContext context) {
        super(context);
        budget = context.budget();
        Draft draft = context.variation().context.draft;
        draft.load(context.start());
        Solution start = Construction.complete(draft, context.random());
        report(start);
        fleet = new FleetMinimiser(start, Veto.NONE, context.effort(), context.random());
        schedule = new FleetSchedule(budget, fleet, start.problem().requestCount);
        costSearch = new CostSearch(start, context);
        explorer = context.wantsFront() ? new FrontExplorer(context, this::report) : null;
    }

    @Override
    protected void step() {
        long began = budget.elapsed();
        if (explorer != null && spentOnFront < FRONT_SHARE * began) {
            explorer.step();
            spentOnFront += budget.elapsed() - began;
        } else if (schedule.isFleetsTurn(began - spentOnFront)) {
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

    /** An annealer that may work on a part of a shared plan for the next slice. */
    public Optional<Annealer> divisibleWork() {
        return costSearch.divisibleWork();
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
