package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.SplittableRandom;

/** Tells where a plan, as it is, has room for a request that it leaves out. For one thread. */
public final class Openings {
    private final Draft draft;
    private final Inserter inserter;

    public Openings(Plan plan) {
        draft = new Draft(new IndexedProblem(plan), new Effort());
        Repairs.salvage(draft, plan);
        inserter = new Inserter(draft, new SplittableRandom(0));
    }

    public boolean hasRoomFor(Request request) {
        int index = StopTable.requestOf(draft.problem.stops.indexOf(request.first()));
        boolean fits = draft.unserved().contains(index) && inserter.insert(index, Inserter.WHOLE_FLEET);
        draft.rollback();
        return fits;
    }
}
