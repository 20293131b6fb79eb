package io.github.tandemsolver.electric.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import io.github.tandemsolver.electric.internal.model.Journey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tour as the solver sees it. One without stops is not driven. */
@PlanningEntity
public final class PlannedTour {
    @PlanningId
    private int id;

    private @Nullable ElectricProblem problem;

    @PlanningVariable(valueRangeProviderRefs = "vehicles")
    private Integer vehicle = 0;

    @PlanningVariable(valueRangeProviderRefs = "starts")
    private Long start = 0L;

    @PlanningListVariable(valueRangeProviderRefs = "stops", allowsUnassignedValues = true)
    private List<ElectricStop> stops = new ArrayList<>();

    /** For Timefold's cloner. */
    PlannedTour() {}

    PlannedTour(int id, ElectricProblem problem) {
        this.id = id;
        this.problem = problem;
    }

    public int getId() {
        return id;
    }

    /** From zero. */
    public Integer getVehicle() {
        return vehicle;
    }

    public void setVehicle(Integer vehicle) {
        this.vehicle = vehicle;
    }

    public Long getStart() {
        return start;
    }

    public void setStart(Long start) {
        this.start = start;
    }

    /** The planning variable itself, not a copy. */
    public List<ElectricStop> getStops() {
        return stops;
    }

    public ElectricTour toTour() {
        return new ElectricTour(vehicle, start, stops);
    }

    Journey journey() {
        return new Journey(requireNonNull(problem), toTour());
    }

    @Override
    public String toString() {
        return "tour (" + id + ")";
    }
}
