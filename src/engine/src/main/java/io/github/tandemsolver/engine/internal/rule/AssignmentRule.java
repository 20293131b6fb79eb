package io.github.tandemsolver.engine.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

/** A request that is tied to a vehicle goes on no other, and a vehicle that is out of service takes nothing new. */
public final class AssignmentRule extends RoutingRule {
    AssignmentRule() {
        super(Rule.ASSIGNMENT, Stage.QUALIFICATION, "Assignment", "assignment");
        isInline = true;
        isKnownWithReloads = true;
    }

    /** For a request that has not begun. */
    public static boolean allows(Vehicle vehicle, Progress progress, Request request) {
        String holder = progress.commitments().holderOf(request);
        return holder == null ? progress.status() == Progress.Status.IN_SERVICE : holder.equals(vehicle.id());
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        Progress progress = Progress.of(vehicle);
        return progress.commitments().holdsAny() || progress.status() != Progress.Status.IN_SERVICE;
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        Itinerary itinerary = route.itinerary;
        Stop task = itinerary.stops[stop];
        // A delivery goes with its pickup.
        boolean isExempt = stop < itinerary.done || task.isReload() || task.kind() == Stop.Kind.DELIVERY;
        return isExempt || allows(itinerary.vehicle(), itinerary.progress, task.request()) ? 0 : 1;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        String holder = Progress.of(violation.vehicle())
                .commitments()
                .holderOf(requireNonNull(violation.stop()).request());
        return holder == null
                ? "is out of service, and cannot take " + words.stop(violation)
                : "visits " + words.stop(violation) + ", which vehicle " + holder + " has aboard or was assigned";
    }
}
