package org.acme.deliveries;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** Loads at its depot, makes its visits and comes back. Every visit must be on some truck. */
@PlanningEntity
public class Truck {
    @PlanningId
    private String id;

    private Place depot;
    private int capacity;
    private LocalDateTime departure;

    @PlanningListVariable
    private List<Visit> visits = new ArrayList<>();

    public Truck() {}

    public Truck(String id, Place depot, int capacity, LocalDateTime departure) {
        this.id = id;
        this.depot = depot;
        this.capacity = capacity;
        this.departure = departure;
    }

    public long excessCrates() {
        long crates = 0;
        for (Visit visit : visits) {
            crates += visit.getOrder().crates();
        }
        return Math.max(0, crates - capacity);
    }

    public long drivingSeconds() {
        long seconds = 0;
        Place here = depot;
        for (Visit visit : visits) {
            seconds += here.secondsTo(visit.place());
            here = visit.place();
        }
        return seconds + here.secondsTo(depot);
    }

    public String getId() {
        return id;
    }

    public Place getDepot() {
        return depot;
    }

    public int getCapacity() {
        return capacity;
    }

    public LocalDateTime getDeparture() {
        return departure;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public void setVisits(List<Visit> visits) {
        this.visits = visits;
    }
}
