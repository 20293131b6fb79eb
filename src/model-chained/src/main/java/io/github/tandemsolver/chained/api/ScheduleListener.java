package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.api.domain.variable.VariableListener;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.model.internal.Solutions;
import io.github.tandemsolver.model.internal.VisitState;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps the visits' shadow variables up to date. Public only because Timefold instantiates it.
 *
 * <p>It recomputes whole routes, because a change reaches backwards too: depot loads, delayed pickups, breaks.
 */
@SuppressWarnings({"removal", "deprecation"})
public final class ScheduleListener implements VariableListener<RoutePlan, Standstill> {
    /** Timefold reports all changes of a move before it asks for any update, so once for each route is enough. */
    private final Set<Anchor> upToDate = new HashSet<>();

    @Override
    public void beforeVariableChanged(ScoreDirector<RoutePlan> scoreDirector, Standstill changed) {
        upToDate.clear();
    }

    @Override
    public void afterVariableChanged(ScoreDirector<RoutePlan> scoreDirector, Standstill changed) {
        if (!(changed instanceof Visit visit)) {
            return;
        }
        Anchor anchor = visit.getAnchor();
        Vehicle vehicle = visit.getVehicle();
        if (anchor == null || vehicle == null) {
            visit.update(VisitState.UNSERVED, scoreDirector);
        } else if (upToDate.add(anchor)) {
            List<Visit> visits = anchor.visits();
            List<VisitState> states = VisitState.along(vehicle, Solutions.stopsOf(visits));
            for (int i = 0; i < visits.size(); i++) {
                visits.get(i).update(states.get(i), scoreDirector);
            }
        }
    }

    /** Timefold calls this for each visit in turn when it sets a working solution, so it must not forget the routes. */
    @Override
    public void beforeEntityAdded(ScoreDirector<RoutePlan> scoreDirector, Standstill added) {}

    @Override
    public void afterEntityAdded(ScoreDirector<RoutePlan> scoreDirector, Standstill added) {
        afterVariableChanged(scoreDirector, added);
    }

    @Override
    public void beforeEntityRemoved(ScoreDirector<RoutePlan> scoreDirector, Standstill removed) {
        upToDate.clear();
    }

    @Override
    public void afterEntityRemoved(ScoreDirector<RoutePlan> scoreDirector, Standstill removed) {}

    @Override
    public void resetWorkingSolution(ScoreDirector<RoutePlan> scoreDirector) {
        upToDate.clear();
    }
}
