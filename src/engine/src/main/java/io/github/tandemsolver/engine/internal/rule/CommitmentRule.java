package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A vehicle serves the goods that it has aboard, and what was assigned to it by hand. The search ranks these above all others. */
public final class CommitmentRule extends RoutingRule {
    CommitmentRule() {
        super(Rule.COMMITMENT, Stage.PAIRING, "Commitment", "commitment");
    }

    /** No route shows these. */
    public static List<Violation> ofIdleVehicles(List<Vehicle> fleet, Set<Vehicle> used) {
        return fleet.stream()
                .filter(vehicle -> !used.contains(vehicle) && !heldBy(vehicle).isEmpty())
                .map(vehicle -> new Violation(
                        Rule.COMMITMENT, vehicle, null, heldBy(vehicle).size()))
                .toList();
    }

    @Override
    long excessAtEnd(TimedRoute route) {
        Itinerary itinerary = route.itinerary;
        List<Request> held = heldBy(itinerary.vehicle());
        if (held.isEmpty()) {
            return 0;
        }
        Set<Stop> visited = new HashSet<>(Arrays.asList(itinerary.stops).subList(0, itinerary.size));
        return held.stream()
                .filter(request -> !visited.contains(request.first()))
                .count();
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "leaves out " + violation.excess() + " of the requests that it has aboard or was assigned";
    }

    private static List<Request> heldBy(Vehicle vehicle) {
        return Progress.of(vehicle).commitments().heldBy(vehicle);
    }
}
