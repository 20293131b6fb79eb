package io.github.tandemsolver.engine.internal.replanning;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Enters one report into a plan: its stops come to the head of the vehicle's route, and its goods stay on the vehicle. */
final class ReportEntry {
    private final EditedPlan plan;
    private final Report report;
    private final Route route;
    private final Vehicle vehicle;
    private final @Nullable History earlier;

    private final List<Stop> tasks = new ArrayList<>();
    /** By the number of tasks before each. */
    private final Map<Integer, String> reloads = new HashMap<>();

    private final ReportedTimes given = new ReportedTimes();

    ReportEntry(EditedPlan plan, Report report) {
        this.plan = plan;
        this.report = report;
        route = plan.routeOf(report.vehicle());
        vehicle = route.vehicle();
        earlier = report.isCorrection() ? null : Routes.progressOf(route).history();
        requireNonNullElse(report.steps(), List.<Report.Step>of()).forEach(this::read);
        checkDrivable();
        report.freeLocation()
                .ifPresent(location -> vehicle.toBuilder(vehicle.travel()).start(location));
    }

    void pinOnly() {
        int settled = settledLegs();
        if (tasks.size() > route.pinned()) {
            takeOver(tasks.stream().map(Stop::request).collect(Collectors.toSet()));
            plan.put(Routes.headedBy(vehicle, tasks, route.stops()));
        }
        if (!reloads.isEmpty() && settled >= vehicle.pinnedLegs()) {
            plan.put(Routes.drivenBy(
                    plan.routeOf(vehicle.id()),
                    vehicle.toBuilder(vehicle.travel())
                            .pinReloads(settled, reloads)
                            .build()));
        }
    }

    /** Tells whether it was news. */
    boolean enter() {
        boolean isOvertaken = earlier != null
                && report.steps() != null
                && !tasks.isEmpty()
                && tasks.size() < earlier.done().tasks();
        boolean hasLeft = report.hasLeft()
                || !tasks.isEmpty()
                || !reloads.isEmpty()
                || report.saysWhenFree()
                || report.aboard() != null;
        if (isOvertaken || (!hasLeft && !report.isCorrection())) {
            return false;
        }
        if (Routes.progressOf(route).status() == Progress.Status.BROKEN_DOWN) {
            if (tasks.size() > route.pinned() || report.isCorrection()) {
                throw Refusals.of(
                        "The %s has broken down, and its route has ended.\nMaybe add it anew, under another id.",
                        vehicle);
            }
            return false;
        }
        if (!hasLeft) {
            plan.put(Route.of(
                    Routes.progressOf(route)
                            .withHistory(null)
                            .withForecast(null)
                            .on(withReloads(0)),
                    route.stops()));
            return true;
        }
        plan.isUnderWay = true;
        keepEarlierPins();
        Timeline present = Routes.timelineOf(route);
        Timeline forecast = Routes.progressOf(route).forecast();
        List<Stop> halts = halts();
        Timeline basis = forecast != null && wasDrivenBy(halts, forecast, present) ? forecast : present;
        History timed = new HistoryTimes(vehicle, report, given, earlier, basis).of(halts, plan.now);
        Set<Request> aboard = goodsAboard(halts, timed.done(), basis);

        List<Stop> rest = new ArrayList<>(basis.equals(present) ? List.of() : reclaimed(basis, aboard));
        rest.addAll(route.stops());
        aboard.forEach(request -> rest.add(request.first()));
        History history = new History(timed.done(), timed.reported(), timed.free(), aboard, timed.leftovers());
        Route entered = Routes.headedBy(
                Routes.progressOf(route).withHistory(history).withForecast(null).on(withReloads(settledLegs())),
                tasks,
                rest);
        takeOver(entered.stops().stream().map(Stop::request).collect(Collectors.toSet()));
        plan.put(entered);
        if (plan.toleratesDelays) {
            RequestEdits.dissolveSplitRelations(plan, vehicle.id());
        }
        return true;
    }

    private void read(Report.Step step) {
        switch (step.type()) {
            case TASK -> {
                given.ofTasks.add(step.times());
                tasks.add(plan.stop(step.kind(), step.id()));
            }
            case RELOAD -> {
                if (vehicle.reloads().stream().noneMatch(reload -> reload.id().equals(step.id()))) {
                    throw Refusals.of("The %s has no reload (%s).\nMaybe remove the step.", vehicle, step.id());
                } else if (reloads.put(tasks.size(), step.id()) != null) {
                    throw Refusals.of("Two reloads of %s follow each other.\nMaybe remove one.", vehicle);
                }
                given.ofReloads.put(tasks.size(), step.times());
            }
            case BREAK ->
                vehicle.breaks().stream()
                        .filter(rest -> rest.id().equals(step.id()))
                        .findAny()
                        .ifPresent(rest -> given.rests.add(new ReportedTimes.Rest(
                                rest, tasks.size(), reloads.containsKey(tasks.size()), step.times())));
        }
    }

    private void checkDrivable() {
        Set<Stop> seen = new HashSet<>();
        for (Stop stop : tasks) {
            int position = seen.size();
            if (!report.isCorrection()
                    && position < route.pinned()
                    && !route.stops().get(position).equals(stop)) {
                throw Refusals.of(
                        "The driven stops of %s have %s where %s is pinned.\nMaybe list all stops from the vehicle's start, or mark the report as a correction.",
                        vehicle, stop, route.stops().get(position));
            }
            if (!seen.add(stop)) {
                throw Refusals.of("The driven stops of %s have %s twice.", vehicle, stop);
            }
            if (!seen.contains(stop.request().first())) {
                throw Refusals.of(
                        "The driven stops of %s must have %s before %s.\nMaybe list all stops from the vehicle's start.",
                        vehicle, stop.request().first(), stop);
            }
        }
    }

    private void keepEarlierPins() {
        if (!report.isCorrection()) {
            tasks.addAll(Routes.pinnedStops(route).subList(Math.min(tasks.size(), route.pinned()), route.pinned()));
            reloads.keySet().removeIf(leg -> leg < vehicle.pinnedLegs());
            reloads.putAll(vehicle.pinnedReloads());
        }
    }

    private int settledLegs() {
        return reloads.containsKey(tasks.size()) ? tasks.size() + 1 : tasks.size();
    }

    private Vehicle withReloads(int legs) {
        return vehicle.reloads().isEmpty()
                ? vehicle
                : vehicle.toBuilder(vehicle.travel()).pinReloads(legs, reloads).build();
    }

    /** The tasks with the reloads between them. */
    private List<Stop> halts() {
        List<Stop> halts = new ArrayList<>();
        for (int leg = 0; leg <= tasks.size(); leg++) {
            String id = reloads.get(leg);
            vehicle.reloads().stream().filter(reload -> reload.id().equals(id)).forEach(halts::add);
            halts.addAll(tasks.subList(leg, Math.min(leg + 1, tasks.size())));
        }
        return halts;
    }

    /** Whether the vehicle kept to its earlier route, while the plan took it for being behind. */
    private boolean wasDrivenBy(List<Stop> halts, Timeline forecast, Timeline present) {
        long now = Math.max(plan.now, report.now());
        for (int i = halts.size() - 1;
                i >= (earlier == null ? 0 : earlier.done().halts().size());
                i--) {
            int reloadsBefore =
                    (int) halts.stream().limit(i).filter(Stop::isReload).count();
            if (forecast.haltAt(halts.get(i), reloadsBefore)
                    .filter(halt -> halt.arrival() <= now)
                    .isPresent()) {
                long told = requireNonNullElse(given.of(halts.get(i), i - reloadsBefore), Report.Times.NONE)
                        .earliest();
                // The plan has nothing before the clock, and so cannot be what the vehicle drove then.
                return told != Report.UNKNOWN
                        ? told <= plan.now
                        : present.haltAt(halts.get(i), reloadsBefore)
                                .filter(halt -> halt.arrival() < now)
                                .isEmpty();
            }
        }
        return earlier == null
                && (report.departure() != Report.UNKNOWN
                        ? report.departure() <= plan.now
                        : present.halts().isEmpty() || present.departure() >= now);
    }

    private Set<Request> goodsAboard(List<Stop> halts, Timeline done, Timeline basis) {
        Set<Request> aboard = new LinkedHashSet<>();
        List<String> listed = report.aboard();
        if (listed != null) {
            listed.forEach(id -> aboard.add(deliveryFromDepot(id)));
        } else if (earlier != null) {
            aboard.addAll(earlier.aboard());
        }
        int trip = 0;
        boolean hasLoaded = listed == null && (earlier == null || earlier.done().reloads() < done.reloads());
        for (Stop stop : hasLoaded ? basis.stops() : List.<Stop>of()) {
            trip += stop.isReload() ? 1 : 0;
            if (trip <= done.reloads() && stop.isSuppliedFromDepot() && isFree(stop.request())) {
                aboard.add(stop.request());
            }
        }
        halts.stream()
                .skip(done.halts().size())
                .takeWhile(stop -> !stop.isReload())
                .filter(Stop::isSuppliedFromDepot)
                .forEach(stop -> aboard.add(stop.request()));
        done.stops().forEach(stop -> aboard.remove(stop.request()));
        return aboard;
    }

    private Request deliveryFromDepot(String id) {
        Stop stop = plan.stop(Stop.Kind.SINGLE, id);
        if (!stop.isSuppliedFromDepot()) {
            throw Refusals.of(
                    "The %s gets nothing from the depot, so it cannot be aboard %s.\nMaybe remove it from the list.",
                    stop, vehicle);
        }
        return stop.request();
    }

    /** The stops of the forecast that no decision has given to another vehicle since. */
    private List<Stop> reclaimed(Timeline forecast, Set<Request> aboard) {
        return forecast.stops().stream()
                .filter(stop -> !stop.isReload())
                .filter(stop -> aboard.contains(stop.request())
                        || tasks.contains(stop.request().first())
                        || (vehicle.id().equals(plan.usual.get(stop.request())) && isFree(stop.request())))
                .toList();
    }

    private boolean isFree(Request request) {
        return plan.carrierOf(request).orElse(vehicle).equals(vehicle)
                && plan.locked.getOrDefault(request, vehicle.id()).equals(vehicle.id());
    }

    /** What a vehicle says that it has done outweighs what the plan took for being elsewhere. */
    private void takeOver(Set<Request> requests) {
        plan.takeOut(requests, vehicle.id(), "go to " + vehicle);
        plan.changeHistories((id, history) -> id.equals(vehicle.id()) ? history : history.without(requests));
        plan.locked
                .entrySet()
                .removeIf(lock ->
                        requests.contains(lock.getKey()) && !lock.getValue().equals(vehicle.id()));
    }
}
