package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.model.internal.PlanEditor;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Something that happens during the day, as a pure function from plan to plan. {@link LiveChange} hands it to a running
 * solver.
 *
 * <p>Whether a ready-made change is accepted, and the problem and pins that follow, depend only on the problem and pins
 * before it. So stored changes can be replayed on any plan of the original problem. Where one makes a valid route break
 * a rule, the unpinned requests that no longer fit become unserved.
 */
@FunctionalInterface
public interface PlanChange {
    /** Throws an {@link IllegalArgumentException} that says why, if the change cannot apply. */
    Plan applyTo(Plan plan);

    /** Both changes or neither. */
    default PlanChange andThen(PlanChange next) {
        return plan -> next.applyTo(applyTo(plan));
    }

    /** The request starts unserved. If the matrices lack its locations, put {@link #replaceTravel} before it. */
    static PlanChange addRequest(Request request) {
        return plan -> new PlanEditor(plan).add(request).toPlan();
    }

    /** Cancels the whole request that has this stop. Refused once any of its stops is pinned. */
    static PlanChange cancelRequest(StopId stop) {
        return plan -> new PlanEditor(plan).cancel(stop).toPlan();
    }

    static PlanChange addVehicle(Vehicle vehicle) {
        return plan -> new PlanEditor(plan).add(vehicle).toPlan();
    }

    /**
     * The vehicle's requests that have no pinned stop become unserved. Without pins it leaves the problem. With pins it
     * stays, delivers what it has picked up, and takes nothing more: its stop limit becomes the number of those stops.
     */
    static PlanChange withdrawVehicle(String vehicleId) {
        return plan -> new PlanEditor(plan).withdraw(vehicleId).toPlan();
    }

    /**
     * Pins the stops at the head of the vehicle's route, wherever the plan has them now. The deliveries of their pickups
     * come along. Stops that are pinned already must be repeated; a report of fewer than those changes nothing.
     *
     * @param driven all that the vehicle has done or is committed to, from its start and in order
     */
    static PlanChange pinDriven(String vehicleId, List<StopId> driven) {
        List<StopId> stops = List.copyOf(driven);
        return plan -> new PlanEditor(plan).pin(vehicleId, stops).toPlan();
    }

    /**
     * The same with the reloads that the vehicle has made, which then stay where they are.
     *
     * @param reloads the id of each, by the number of driven stops before it
     */
    static PlanChange pinDriven(String vehicleId, List<StopId> driven, Map<Integer, String> reloads) {
        List<StopId> stops = List.copyOf(driven);
        Map<Integer, String> made = Map.copyOf(reloads);
        return plan -> new PlanEditor(plan)
                .pin(vehicleId, stops)
                .pinReloads(vehicleId, stops.size(), made)
                .toPlan();
    }

    /** Gives every vehicle these matrices. Known locations must keep their rows; new ones come after them. */
    static PlanChange replaceTravel(Travel travel) {
        return replaceTravel(vehicle -> travel);
    }

    /** As {@link #replaceTravel(Travel)}, for a fleet of several kinds. Return one instance for all of a kind. */
    static PlanChange replaceTravel(Function<Vehicle, Travel> travelOf) {
        return plan -> new PlanEditor(plan).replaceTravel(travelOf).toPlan();
    }
}
