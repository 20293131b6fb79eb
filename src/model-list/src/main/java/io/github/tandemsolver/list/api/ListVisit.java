package io.github.tandemsolver.list.api;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.list.internal.PublicOnTimefold2;
import io.github.tandemsolver.list.internal.RoutePrefix;
import io.github.tandemsolver.list.internal.RouteStates;
import io.github.tandemsolver.model.api.RouteTotals;
import io.github.tandemsolver.model.api.RoutedVisit;
import io.github.tandemsolver.model.internal.VisitState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stop, as a value of a vehicle's list. It is in no list while it is unserved.
 *
 * <p>A change to a route reaches backwards too: depot loads, delayed pickups, breaks. A shadow variable
 * sees only its neighbours, so a cascading one carries the stops forward to the last visit, which schedules the route, and
 * a declarative one carries the result back. If both were declarative, Timefold would sort them by recursion after
 * every move, and overflow the stack on a long route.
 */
@PlanningEntity
public final class ListVisit implements RoutedVisit {
    @PlanningId
    private String id;

    private Stop stop;

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    private @Nullable VehicleRoute route;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    private @Nullable ListVisit previous;

    @NextElementShadowVariable(sourceVariableName = "visits")
    private @Nullable ListVisit next;

    // These two are objects, because Timefold 2 needs public accessors of their type.
    @CascadingUpdateShadowVariable(targetMethodName = "extendPrefix")
    private @Nullable Object prefix;

    @ShadowVariable(supplierName = "findStates")
    private @Nullable Object states;

    /** For Timefold's cloner, which fills the fields. */
    @SuppressWarnings("NullAway.Init")
    @PublicOnTimefold2
    ListVisit() {}

    ListVisit(Stop stop) {
        this.id = stop.toString();
        this.stop = stop;
    }

    @Override
    public Stop getStop() {
        return stop;
    }

    @Override
    public boolean isPinned() {
        return route != null && prefix instanceof RoutePrefix known && known.lastPosition() < route.getPinnedCount();
    }

    public @Nullable VehicleRoute getRoute() {
        return route;
    }

    public @Nullable ListVisit getPrevious() {
        return previous;
    }

    public @Nullable ListVisit getNext() {
        return next;
    }

    @Override
    public @Nullable Vehicle getVehicle() {
        return route == null ? null : route.getVehicle();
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

    @PublicOnTimefold2
    String getId() {
        return id;
    }

    @PublicOnTimefold2
    void setRoute(@Nullable VehicleRoute route) {
        this.route = route;
    }

    @PublicOnTimefold2
    void setPrevious(@Nullable ListVisit previous) {
        this.previous = previous;
    }

    @PublicOnTimefold2
    void setNext(@Nullable ListVisit next) {
        this.next = next;
    }

    @PublicOnTimefold2
    @Nullable
    Object getPrefix() {
        return prefix;
    }

    @PublicOnTimefold2
    void setPrefix(@Nullable Object prefix) {
        this.prefix = prefix;
    }

    @PublicOnTimefold2
    @Nullable
    Object getStates() {
        return states;
    }

    @PublicOnTimefold2
    void setStates(@Nullable Object states) {
        this.states = states;
    }

    @PublicOnTimefold2
    void extendPrefix() {
        if (route == null) {
            prefix = null;
            // Of the values that a move unassigns, Timefold updates the declarative variables of only the first.
            states = null;
            return;
        }
        RoutePrefix before = previous == null ? null : (RoutePrefix) previous.prefix;
        // An equal copy would have to be compared stop by stop, and so would every prefix behind it.
        if (prefix == null || !((RoutePrefix) prefix).continues(route.getVehicle(), before)) {
            prefix = new RoutePrefix(route.getVehicle(), before, stop);
        }
    }

    @PublicOnTimefold2
    @ShadowSources({"prefix", "next.states"})
    @Nullable
    Object findStates() {
        if (prefix == null) {
            return null;
        }
        return next == null ? new RouteStates((RoutePrefix) prefix) : next.states;
    }

    private VisitState state() {
        return prefix instanceof RoutePrefix own && states instanceof RouteStates all
                ? all.at(own.lastPosition())
                : VisitState.UNSERVED;
    }

    @Override
    public String toString() {
        return id;
    }
}
