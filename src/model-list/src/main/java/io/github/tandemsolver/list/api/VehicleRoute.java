package io.github.tandemsolver.list.api;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.list.internal.PublicOnTimefold2;
import io.github.tandemsolver.model.internal.Solutions;
import java.util.ArrayList;
import java.util.List;

/** The planning entity of one vehicle. Its one genuine variable is the list of its visits. */
@PlanningEntity
public final class VehicleRoute {
    @PlanningId
    private String id;

    private Vehicle vehicle;

    @PlanningListVariable(allowsUnassignedValues = true)
    private List<ListVisit> visits = new ArrayList<>();

    @PlanningPinToIndex
    private int pinnedCount;

    /** For Timefold's cloner, which fills the fields. */
    @SuppressWarnings("NullAway.Init")
    @PublicOnTimefold2
    VehicleRoute() {}

    VehicleRoute(Vehicle vehicle, List<ListVisit> visits, int pinnedCount) {
        this.id = vehicle.toString();
        this.vehicle = vehicle;
        this.visits.addAll(visits);
        this.pinnedCount = pinnedCount;
    }

    public Vehicle getVehicle() {
        return vehicle;
    }

    /** The list itself. While solving, change it only between the score director's notifications for {@code "visits"}. */
    public List<ListVisit> getVisits() {
        return visits;
    }

    /** How many leading visits are held in place. */
    public int getPinnedCount() {
        return pinnedCount;
    }

    @PublicOnTimefold2
    String getId() {
        return id;
    }

    @PublicOnTimefold2
    void setVisits(List<ListVisit> visits) {
        this.visits = visits;
    }

    @PublicOnTimefold2
    void setPinnedCount(int pinnedCount) {
        this.pinnedCount = pinnedCount;
    }

    Route toRoute() {
        return Route.of(vehicle, Solutions.stopsOf(visits)).withPinned(pinnedCount);
    }

    @Override
    public String toString() {
        return id;
    }
}
