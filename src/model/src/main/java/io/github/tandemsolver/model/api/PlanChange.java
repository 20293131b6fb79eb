package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.replanning.Assignment;
import io.github.tandemsolver.engine.internal.replanning.PlanEditor;
import io.github.tandemsolver.engine.internal.replanning.Report;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Something that happens during the day, as a pure function from plan to plan. {@link LiveChange} hands it to a running solver.
 *
 * <p>A list of additions, cancellations, withdrawals and {@link #pinDriven} can be replayed on any plan of the original
 * problem, and gives the same requests, vehicles and pins. Only the times, and the goods that a vehicle has loaded at the depot,
 * come from the plan.
 *
 * <p>Where a ready-made change makes a valid route break a rule, the requests that no longer fit become unserved. Those that
 * the vehicle is committed to stay, and its {@link Schedule#delays()} show how late they are.
 */
@FunctionalInterface
public interface PlanChange {
    /** Throws an {@link IllegalArgumentException} that says why, if the change cannot apply. */
    Plan applyTo(Plan plan);

    /** Both changes or neither. */
    default PlanChange andThen(PlanChange next) {
        return plan -> next.applyTo(applyTo(plan));
    }

    /** This change, after {@link #advanceClock}. */
    default PlanChange at(long now) {
        return advanceClock(now).andThen(this);
    }

    /** From now on, nothing that is not done is planned before this time. A time before the clock's changes nothing. */
    static PlanChange advanceClock(long now) {
        return plan -> new PlanEditor(plan).advanceClock(now).toPlan();
    }

    /** Sets the clock, also to an earlier time. */
    static PlanChange correctClock(long now) {
        return plan -> new PlanEditor(plan).correctClock(now).toPlan();
    }

    /** The request starts unserved. If the matrices lack its locations, put {@link #replaceTravel} before it. */
    static PlanChange addRequest(Request request) {
        return plan -> new PlanEditor(plan).add(request).toPlan();
    }

    /** Replaces the request whose stops have the same ids. A stop that is done cannot move, and loaded goods keep their amount. */
    static PlanChange editRequest(Request request) {
        return plan -> new PlanEditor(plan).tolerateDelays().edit(request).toPlan();
    }

    /** Cancels the whole request that has this stop. Refused once any of its stops is pinned. Goods that are aboard still take room. */
    static PlanChange cancelRequest(StopId stop) {
        return plan -> new PlanEditor(plan).cancel(stop.kind(), stop.id()).toPlan();
    }

    /**
     * Puts the request that has this stop on the vehicle, and keeps it there. Requests that are in its way become unserved.
     * Refused if it would break a rule even so.
     */
    static PlanChange assignRequest(StopId stop, String vehicleId) {
        return plan -> Assignment.of(plan, stop.kind(), stop.id(), vehicleId);
    }

    /** Lets the solver move a request again after {@link #assignRequest}. Goods that are aboard stay on their vehicle. */
    static PlanChange releaseRequest(StopId stop) {
        return plan -> {
            PlanEditor editor = new PlanEditor(plan);
            return editor.release(editor.stop(stop.kind(), stop.id()).request()).toPlan();
        };
    }

    static PlanChange addVehicle(Vehicle vehicle) {
        return plan -> new PlanEditor(plan).add(vehicle).toPlan();
    }

    /**
     * A vehicle that has not left leaves the problem. One that has stays, delivers what it has aboard, and takes nothing more:
     * its stop limit becomes the number of those stops. Its other requests become unserved.
     */
    static PlanChange withdrawVehicle(String vehicleId) {
        return plan -> new PlanEditor(plan).withdraw(vehicleId).toPlan();
    }

    /**
     * Ends the vehicle's route where it last reported to be. Each load becomes a request that fetches it from there, and is
     * among {@link Plan#stranded()} until a vehicle does.
     */
    static PlanChange breakDown(String vehicleId) {
        return plan ->
                new PlanEditor(plan).breakDown(vehicleId, OptionalInt.empty()).toPlan();
    }

    /** The same at this location. */
    static PlanChange breakDown(String vehicleId, int location) {
        return plan -> new PlanEditor(plan)
                .breakDown(vehicleId, OptionalInt.of(location))
                .toPlan();
    }

    /**
     * Records what vehicles have done, and moves the clock to the latest of the reports' times. The times and goods that a
     * report doesn't give are taken from the plan, so apply it to the one that the drivers have.
     */
    static PlanChange reportProgress(ProgressReport... reports) {
        List<Report> told = Stream.of(reports).map(ProgressReport::toReport).toList();
        return plan -> new PlanEditor(plan).tolerateDelays().report(told).toPlan();
    }

    /**
     * A report of progress without times. The stops come to the head of the vehicle's route, wherever the plan has them now.
     * Stops that are pinned already must be repeated; a report of fewer than those changes nothing. On a plan that has not been
     * solved it only pins them.
     *
     * @param driven all that the vehicle has done or is committed to, from its start and in order
     */
    static PlanChange pinDriven(String vehicleId, List<StopId> driven) {
        ProgressReport steps = ProgressReport.of(vehicleId);
        driven.forEach(steps::stop);
        Report report = steps.toReport();
        return plan -> {
            PlanEditor editor = new PlanEditor(plan);
            return (editor.isUnsolved() ? editor.pin(report) : editor.report(List.of(report))).toPlan();
        };
    }

    /**
     * Sets what it costs to move a stop to another vehicle, once any vehicle has reported progress. The price is in the
     * objective's units: cost, or else distance. By default it is half of what a stop costs on average.
     */
    static PlanChange priceMoves(long price) {
        return plan -> new PlanEditor(plan).priceMoves(price).toPlan();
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
