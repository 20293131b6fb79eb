package io.github.tandemsolver.electric.internal.model;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricStop;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the requests that no plan could serve from those that this plan doesn't. It says "never" only with proof. */
public final class UnservedReasons {
    private final ElectricProblem problem;
    private final ShortestWays distances;
    private final ShortestWays times;

    private UnservedReasons(ElectricProblem problem) {
        this.problem = problem;
        distances = new ShortestWays(problem, problem.travel().distances());
        times = new ShortestWays(problem, problem.travel().durations());
    }

    public static Map<ElectricRequest, String> explain(ElectricProblem problem, List<ElectricRequest> unserved) {
        if (unserved.isEmpty()) {
            return Map.of();
        }
        UnservedReasons explainer = new UnservedReasons(problem);
        Map<ElectricRequest, String> reasons = new LinkedHashMap<>();
        for (ElectricRequest request : unserved) {
            String cause = explainer.whyNever(request);
            reasons.put(request, cause == null ? "did not fit this plan" : "can never be served, because " + cause);
        }
        return Collections.unmodifiableMap(reasons);
    }

    private @Nullable String whyNever(ElectricRequest request) {
        if (request.amount() > problem.capacity()) {
            return "it is heavier than the capacity";
        }
        for (ElectricStop stop : List.of(request.pickupStop(), request.deliveryStop())) {
            String trip = "the round trip to its " + (stop.isPickup() ? "pickup" : "delivery");
            if (distances.roundTrip(stop.location()) > problem.range()) {
                return trip + " is beyond the range";
            }
            if (times.roundTrip(stop.location()) > problem.drivingLimit()) {
                return trip + " is beyond the driving limit";
            }
        }
        boolean tooFar = distances.tourExceeds(request, problem.range());
        boolean tooLong = times.tourExceeds(request, problem.drivingLimit());
        if (tooFar && !problem.allowsTransfers()) {
            return "a tour to both its stops is beyond the range, and transfers are forbidden";
        }
        if (tooLong && (!problem.allowsTransfers() || problem.vehicles() == 1)) {
            return "the way to both its stops is beyond the driving limit";
        }
        if (times.deliveryExceeds(request, request.deadline())) {
            return "even the quickest way misses its deadline";
        }
        if ((tooFar || tooLong) && earliestByTransfer(request) > request.deadline()) {
            return "it needs a transfer, and then misses its deadline";
        }
        return null;
    }

    /** A second vehicle need not wait for the first to recharge. */
    private long earliestByTransfer(ElectricRequest request) {
        long recharging = problem.vehicles() == 1 ? problem.rechargeTime(distances.roundTrip(request.pickup())) : 0;
        return times.roundTrip(request.pickup()) + recharging + times.fromDepot(request.delivery());
    }
}
