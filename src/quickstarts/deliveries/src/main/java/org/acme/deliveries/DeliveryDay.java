package org.acme.deliveries;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.phase.api.BoundSolution;
import io.github.tandemsolver.phase.api.ListBinding;
import java.util.List;

/** A day's deliveries. All that Tandem asks of it is the last method. */
@PlanningSolution
public class DeliveryDay implements BoundSolution<DeliveryDay> {
    @PlanningEntityCollectionProperty
    private List<Truck> trucks;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<Visit> visits;

    @PlanningScore
    private HardSoftLongScore score;

    public DeliveryDay() {}

    public DeliveryDay(List<Truck> trucks, List<Visit> visits) {
        this.trucks = trucks;
        this.visits = visits;
    }

    public List<Truck> getTrucks() {
        return trucks;
    }

    public void setTrucks(List<Truck> trucks) {
        this.trucks = trucks;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public void setVisits(List<Visit> visits) {
        this.visits = visits;
    }

    public HardSoftLongScore getScore() {
        return score;
    }

    public void setScore(HardSoftLongScore score) {
        this.score = score;
    }

    @Override
    public ListBinding<Truck, Visit, Place> binding() {
        return ListBinding.of("visits", Truck::getVisits, Place::secondsTo)
                .vehicles(trucks, Truck::getId, Truck::getDepot, (truck, vehicle) -> {
                    vehicle.capacity(truck.getCapacity()).shift(truck.getDeparture(), null);
                })
                .visits(visits, Visit::getId, Visit::place, (visit, stop) -> {
                    Order order = visit.getOrder();
                    stop.service(order.handover()).windowToFinish(order.from(), order.until());
                    return Request.single(stop).delivers(order.crates());
                });
    }
}
