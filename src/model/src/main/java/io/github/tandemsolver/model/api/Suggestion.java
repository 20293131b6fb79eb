package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Openings;
import io.github.tandemsolver.engine.internal.rule.Prices;
import java.util.List;

/** A vehicle that has room for a request, with all other requests where they are. */
public final class Suggestion {
    private final Route route;
    private final List<Schedule.Call> calls;
    private final long addedCost;
    private final long addedDistance;

    private Suggestion(Plan plan, Request request, Route route) {
        this.route = route;
        Schedule after = route.schedule();
        Schedule before = plan.routes().stream()
                .filter(present -> present.vehicle().equals(route.vehicle()))
                .findAny()
                .orElse(Route.of(route.vehicle(), List.of()))
                .schedule();
        calls = after.calls().stream()
                .filter(call -> call.stop().request().equals(request))
                .toList();
        long longestDuty = Math.max(0, Prices.LONGEST_DUTY.of(route.vehicle(), after.duty()) - plan.longestDutyCost());
        addedCost = after.cost() - before.cost() + longestDuty;
        addedDistance = after.distance() - before.distance();
    }

    /**
     * The best places for a request, one for each vehicle and the best first. Of idle vehicles that are alike, only one is
     * named. The request must be new to the plan, or unserved in it.
     */
    public static List<Suggestion> forRequest(Plan plan, Request request, int most) {
        Plan open = plan.problem().requests().contains(request)
                ? plan
                : PlanChange.addRequest(request).applyTo(plan);
        return new Openings(open)
                .cheapestOfEachVehicle(request).stream()
                        .limit(most)
                        .map(route -> new Suggestion(open, request, route))
                        .toList();
    }

    public Vehicle vehicle() {
        return route.vehicle();
    }

    /** The vehicle's route with the request. */
    public Route route() {
        return route;
    }

    /** The times at the request's stops. */
    public List<Schedule.Call> calls() {
        return calls;
    }

    public long addedCost() {
        return addedCost;
    }

    public long addedDistance() {
        return addedDistance;
    }
}
