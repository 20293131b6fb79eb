package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.AnchorShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.model.api.RouteTotals;
import io.github.tandemsolver.model.api.RoutedVisit;
import io.github.tandemsolver.model.internal.VisitState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning entity of one stop. Its one genuine variable is what comes before it. */
@PlanningEntity
@SuppressWarnings({"removal", "deprecation"}) // Chains and their listeners leave Timefold in 2.0.
public final class Visit extends Standstill implements RoutedVisit {
    @PlanningId
    private String id;

    private Stop stop;

    @PlanningPin
    private boolean pinned;

    @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED)
    private @Nullable Standstill previous;

    @AnchorShadowVariable(sourceVariableName = "previous")
    private @Nullable Anchor anchor;

    @ShadowVariable(variableListenerClass = ScheduleListener.class, sourceVariableName = "previous")
    @ShadowVariable(variableListenerClass = ScheduleListener.class, sourceVariableName = "anchor")
    @ShadowVariable(
            variableListenerClass = ScheduleListener.class,
            sourceEntityClass = Standstill.class,
            sourceVariableName = "next")
    private @Nullable VisitState state;

    /** For Timefold's cloner, which fills the fields. */
    @SuppressWarnings("NullAway.Init")
    Visit() {}

    Visit(Stop stop) {
        this.id = stop.toString();
        this.stop = stop;
    }

    @Override
    public Stop getStop() {
        return stop;
    }

    @Override
    public boolean isPinned() {
        return pinned;
    }

    public @Nullable Standstill getPrevious() {
        return previous;
    }

    /** While solving, call this only between the score director's notifications for {@code "previous"}. */
    public void setPrevious(@Nullable Standstill previous) {
        this.previous = previous;
    }

    public @Nullable Anchor getAnchor() {
        return anchor;
    }

    @Override
    public @Nullable Vehicle getVehicle() {
        return anchor == null ? null : anchor.getVehicle();
    }

    @Override
    public @Nullable Integer getPosition() {
        return state().position();
    }

    @Override
    public @Nullable Long getArrival() {
        return state().arrival();
    }

    @Override
    public @Nullable Long getServiceStart() {
        return state().serviceStart();
    }

    @Override
    public @Nullable Amount getLoad() {
        return state().load();
    }

    @Override
    public @Nullable Boolean getPickupBeforeDelivery() {
        return state().pickupBeforeDelivery();
    }

    @Override
    public @Nullable Long getRideExcess() {
        return state().rideExcess();
    }

    @Override
    public @Nullable RouteTotals getRouteTotals() {
        return state().routeTotals();
    }

    @Override
    public @Nullable Long getDuty() {
        return state().duty();
    }

    @Override
    public List<Violation> getViolations() {
        return state().violations();
    }

    void pin() {
        pinned = true;
    }

    void update(VisitState newState, ScoreDirector<?> scoreDirector) {
        if (!newState.equals(state)) {
            scoreDirector.beforeVariableChanged(this, "state");
            state = newState;
            scoreDirector.afterVariableChanged(this, "state");
        }
    }

    private VisitState state() {
        return state == null ? VisitState.UNSERVED : state;
    }

    @Override
    public String toString() {
        return id;
    }
}
