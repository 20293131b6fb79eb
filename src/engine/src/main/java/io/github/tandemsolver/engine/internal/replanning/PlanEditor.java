package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes the changes of a day to a copy of a plan. Each throws an {@link IllegalArgumentException} that says why it cannot apply. */
public final class PlanEditor {

    private final EditedPlan plan;

    public PlanEditor(Plan original) {
        plan = new EditedPlan(original);
    }

    /** From here on, what a vehicle is committed to may be late. */
    public PlanEditor tolerateDelays() {
        plan.toleratesDelays = true;
        return this;
    }

    public Stop stop(Stop.Kind kind, String id) {
        return plan.stop(kind, id);
    }

    public PlanEditor add(Request request) {
        plan.isDecision = true;
        plan.add(request);
        return this;
    }

    public PlanEditor add(Vehicle vehicle) {
        if (plan.has(vehicle.id())) {
            throw Refusals.of("The problem has %s already.\nMaybe give the new one another id.", vehicle);
        }
        plan.isDecision = true;
        // It may be a copy of one that is under way.
        boolean isFresh = Progress.of(vehicle).equals(Progress.NONE);
        plan.put(Route.of(isFresh ? vehicle : Progress.NONE.on(vehicle), List.of()));
        return this;
    }

    public PlanEditor cancel(Stop.Kind kind, String id) {
        Request request = plan.stop(kind, id).request();
        plan.isDecision = true;
        plan.takeOut(Set.of(request), null, "be cancelled");
        plan.changeHistories((vehicle, history) -> history.leavingOver(request));
        plan.remove(request);
        return this;
    }

    /** Puts the request in the place of the one whose stops have the same ids. */
    public PlanEditor edit(Request edited) {
        plan.isDecision = true;
        RequestEdits.checkAndReplace(plan, edited);
        return this;
    }

    public PlanEditor withdraw(String vehicleId) {
        Route route = plan.routeOf(vehicleId);
        Progress progress = Routes.progressOf(route);
        plan.isDecision = true;
        plan.locked.values().removeIf(vehicleId::equals);
        if (progress.status() == Progress.Status.BROKEN_DOWN) {
            return this;
        } else if (route.pinned() == 0 && progress.history() == null) {
            plan.remove(vehicleId);
            return this;
        }
        Set<Request> owed = new HashSet<>(EditedPlan.aboardOf(route));
        Routes.pinnedStops(route).forEach(stop -> owed.add(stop.request()));
        Route rest = Routes.keeping(
                Routes.headedBy(route.vehicle(), Routes.pinnedStops(route), route.stops()), owed::contains);
        Vehicle vehicle = route.vehicle();
        rest = Routes.drivenBy(
                rest,
                vehicle.toBuilder(vehicle.travel())
                        .maxStops(Math.min(vehicle.maxStops(), rest.stops().size()))
                        .build());
        History history = progress.history();
        if (history != null) {
            rest.stops()
                    .subList(history.done().tasks(), rest.pinned())
                    .forEach(stop -> plan.locked.put(stop.request(), vehicleId));
            rest = Routes.changing(rest, known -> known.with(Progress.Status.WITHDRAWN));
        }
        plan.put(rest);
        return this;
    }

    /** Pins stops, and records no times and no goods. */
    public PlanEditor pin(Report report) {
        new ReportEntry(plan, report).pinOnly();
        return this;
    }

    /** Takes all reports, and then moves the clock on to the latest of their times. */
    public PlanEditor report(List<Report> reports) {
        long latest = plan.now;
        Set<String> reported = new HashSet<>();
        for (Report report : reports) {
            if (report.isCorrection() && report.now() != Report.UNKNOWN) {
                plan.now = report.now();
                latest = report.now();
            }
            latest = Math.max(latest, report.now());
            if (new ReportEntry(plan, report).enter()) {
                reported.add(report.vehicle());
            }
        }
        Clock.advance(plan, latest, reported);
        return this;
    }

    /** Whether a report would find neither times nor goods in the plan, because it has not been solved. */
    public boolean isUnsolved() {
        return !plan.isUnderWay
                && !plan.toleratesDelays
                && !plan.original.unserved().isEmpty()
                && plan.routes().stream()
                        .allMatch(route -> route.stops().stream()
                                .allMatch(stop -> Routes.pinnedStops(route)
                                        .contains(stop.request().first())));
    }

    /** A time before the clock's changes nothing, because changes may overtake each other. */
    public PlanEditor advanceClock(long now) {
        Clock.advance(tolerateDelays().plan, Math.max(plan.now, Clock.checked(now)), Set.of());
        return this;
    }

    public PlanEditor correctClock(long now) {
        plan.now = Math.min(plan.now, Clock.checked(now));
        plan.changeHistories((vehicle, history) -> history.free().time() > now ? history.asReported() : history);
        return advanceClock(now);
    }

    /** Without a location, it stands where it last reported to be. */
    public PlanEditor breakDown(String vehicleId, OptionalInt location) {
        plan.isDecision = true;
        new Breakdown(tolerateDelays().plan, vehicleId).enter(location);
        return this;
    }

    public PlanEditor priceMoves(long price) {
        if (price < 0 || price > Commitments.HIGHEST_MOVE_PRICE) {
            throw Refusals.of(
                    "The price of a move (%d) must be between 0 and 2^42 of the problem's units.\nMaybe lower it.",
                    price);
        }
        plan.movePrice = price;
        return this;
    }

    /** Ties the request to the vehicle. It stays where it is on that vehicle's route, and leaves any other. */
    public PlanEditor lock(Request request, String vehicleId) {
        Vehicle vehicle = plan.routeOf(vehicleId).vehicle();
        tolerateDelays().plan.isDecision = true;
        plan.takeOut(Set.of(request), vehicleId, "go to " + vehicle);
        Optional<Vehicle> carrier = plan.carrierOf(request);
        if (carrier.isPresent() && !carrier.get().equals(vehicle)) {
            throw Refusals.of(
                    "The %s cannot go to %s, because its goods are aboard %s.\nMaybe report that vehicle's goods anew.",
                    request, vehicle, carrier.get());
        } else if (carrier.isEmpty() && Progress.of(vehicle).status() != Progress.Status.IN_SERVICE) {
            throw Refusals.of(
                    "The %s cannot go to %s, which is out of service.\nMaybe choose another vehicle.",
                    request, vehicle);
        }
        plan.locked.put(request, vehicleId);
        return this;
    }

    public PlanEditor release(Request request) {
        plan.locked.remove(request);
        return this;
    }

    public PlanEditor replaceTravel(Function<Vehicle, Travel> travelOf) {
        return replaceVehicles(vehicle -> {
            Travel travel = travelOf.apply(vehicle);
            return travel.equals(vehicle.travel())
                    ? vehicle
                    : vehicle.toBuilder(travel).build();
        });
    }

    /** Each copy must keep its id. */
    public PlanEditor replaceVehicles(UnaryOperator<Vehicle> copy) {
        plan.routes().forEach(route -> plan.put(Routes.drivenBy(route, copy.apply(route.vehicle()))));
        return this;
    }

    /** With stops that keep its pins. */
    PlanEditor replace(Route route) {
        plan.put(Routes.drivenBy(route, plan.routeOf(route.vehicle().id()).vehicle()));
        return this;
    }

    public Plan toPlan() {
        return plan.toPlan();
    }
}
