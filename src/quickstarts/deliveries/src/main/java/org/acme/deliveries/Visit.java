package org.acme.deliveries;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import java.time.Duration;
import java.time.LocalDateTime;

/** The delivery of one order. */
@PlanningEntity
public class Visit {
    private Order order;

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    private Truck truck;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    private Visit previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateEnd")
    private LocalDateTime end;

    public Visit() {}

    public Visit(Order order) {
        this.order = order;
    }

    @PlanningId
    public String getId() {
        return order.id();
    }

    public Order getOrder() {
        return order;
    }

    public Place place() {
        return order.place();
    }

    /** A minute that has begun counts. */
    public long minutesLate() {
        return end.isAfter(order.until())
                ? (Duration.between(order.until(), end).toSeconds() + 59) / 60
                : 0;
    }

    /** Timefold calls this along a route, from its first changed visit. */
    public void updateEnd() {
        if (truck == null) {
            end = null;
            return;
        }
        LocalDateTime arrival = previous == null
                ? truck.getDeparture().plusSeconds(truck.getDepot().secondsTo(place()))
                : previous.end.plusSeconds(previous.place().secondsTo(place()));
        end = (arrival.isBefore(order.from()) ? order.from() : arrival).plus(order.handover());
    }

    public Truck getTruck() {
        return truck;
    }

    public void setTruck(Truck truck) {
        this.truck = truck;
    }

    public Visit getPrevious() {
        return previous;
    }

    public void setPrevious(Visit previous) {
        this.previous = previous;
    }

    public LocalDateTime getEnd() {
        return end;
    }

    public void setEnd(LocalDateTime end) {
        this.end = end;
    }
}
