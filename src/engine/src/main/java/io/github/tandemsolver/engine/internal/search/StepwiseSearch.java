package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.function.BooleanSupplier;

/** A search on one thread that is a loop over small steps. It keeps the best solution and feeds the archive. */
public abstract class StepwiseSearch implements Search<Solution> {
    public final SearchContext context;
    private Solution best;

    protected StepwiseSearch(SearchContext context) {
        this.context = context;
        best = context.start();
        context.archive().offer(best);
        context.variation().learn(best);
    }

    /** A little work, such as one founder or one child: a solver can stop only between steps. */
    protected abstract void step();

    /** Shows a solution to the archive, keeps it if it is the best, and returns its values in the archive's criteria. */
    public final long[] report(Solution solution) {
        if (solution.isBetterThan(best)) {
            best = solution;
            context.generations().noteBetterPlan();
            context.variation().learn(solution);
        }
        return context.archive().offer(solution);
    }

    @Override
    public final void advance(long effort) {
        advance(effort, () -> false);
    }

    /** Also returns as the budget ends, so that the solver gets the plan before its own time is up. */
    public final void advance(long effort, BooleanSupplier isCancelled) {
        IndexedProblem problem = best.problem();
        long until = context.effort().spent() + effort;
        boolean hadEnd = context.budget().hasEnd();
        boolean hasWork = problem.requestCount > 0 && problem.vehicleCount > 0;
        context.generations().resume(hasWork);
        while (context.effort().spent() < until
                && hasWork
                && !context.generations().isInterrupted()
                && hadEnd == context.budget().hasEnd()
                && !isCancelled.getAsBoolean()) {
            context.effort().add(10);
            step();
        }
    }

    @Override
    public final Solution best() {
        return best;
    }

    @Override
    public final ParetoFront front() {
        return context.archive().front();
    }
}
