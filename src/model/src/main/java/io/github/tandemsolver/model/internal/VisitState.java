package io.github.tandemsolver.model.internal;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.model.api.RouteTotals;
import io.github.tandemsolver.model.api.RoutedVisit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of a visit's shadow variables, as {@link RoutedVisit} defines them. */
public record VisitState(
        @Nullable Integer position,
        @Nullable Long arrival,
        @Nullable Long serviceStart,
        @Nullable Amount load,
        @Nullable Boolean pickupBeforeDelivery,
        @Nullable Long rideExcess,
        @Nullable RouteTotals routeTotals,
        @Nullable Long duty,
        List<Violation> violations) {

    public static final VisitState UNSERVED = new VisitState(null, null, null, null, null, null, null, null, List.of());

    /** The state of each visit of a route, from the engine's own schedule. */
    public static List<VisitState> along(Vehicle vehicle, List<Stop> visits) {
        Schedule schedule = Route.of(vehicle, visits).schedule();
        Set<Request> split = new HashSet<>();
        Set<Request> reversed = new HashSet<>();
        Map<Stop, Long> rideExcesses = new HashMap<>();
        Map<Stop, List<Violation>> violations = new HashMap<>();
        for (Violation violation : schedule.violations()) {
            Stop stop = violation.stop();
            violations
                    .computeIfAbsent(
                            stop == null || stop.isReload() ? visits.get(visits.size() - 1) : stop,
                            key -> new ArrayList<>())
                    .add(violation);
            if (stop != null) {
                switch (violation.rule()) {
                    case SAME_VEHICLE -> split.add(stop.request());
                    case PRECEDENCE -> reversed.add(stop.request());
                    case RIDE_TIME -> rideExcesses.put(stop, violation.excess());
                    default -> {}
                }
            }
        }
        RouteTotals totals = new RouteTotals(
                vehicle,
                visits.size(),
                schedule.initialLoad(),
                schedule.end(),
                schedule.travelTime(),
                schedule.distance(),
                schedule.cost() - schedule.dutyCost() - schedule.latenessCost(),
                schedule.extraCost(),
                schedule.violations().stream().anyMatch(violation -> violation.rule() == Rule.BREAKS)
                        ? vehicle.breaks().size()
                        : 0,
                schedule.violations().stream().noneMatch(violation -> violation.rule() == Rule.OWN_RULE));
        List<VisitState> states = new ArrayList<>(visits.size());
        for (Schedule.Call call : schedule.calls()) {
            Request request = call.stop().request();
            states.add(new VisitState(
                    states.size(),
                    call.arrival(),
                    call.start(),
                    call.load(),
                    split.contains(request) ? null : Boolean.valueOf(!reversed.contains(request)),
                    rideExcesses.getOrDefault(call.stop(), 0L),
                    states.size() == visits.size() - 1 ? totals : null,
                    states.size() == visits.size() - 1 ? Long.valueOf(schedule.duty()) : null,
                    List.copyOf(violations.getOrDefault(call.stop(), List.of()))));
        }
        return states;
    }
}
