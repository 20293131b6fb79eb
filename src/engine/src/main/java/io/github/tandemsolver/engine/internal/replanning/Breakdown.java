package io.github.tandemsolver.engine.internal.replanning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ends a vehicle's route where it stands, and turns each of its loads into a request that fetches it from there. */
final class Breakdown {
    /** The ids of the stops that fetch goods count up from here, far from those that callers give. */
    private static final long FIRST_ID = 9_000_000_001L;

    private final EditedPlan plan;
    private final String vehicleId;
    private long nextId = FIRST_ID;
    private int location;

    Breakdown(EditedPlan plan, String vehicleId) {
        this.plan = plan;
        this.vehicleId = vehicleId;
    }

    void enter(OptionalInt told) {
        Route route = plan.routeOf(vehicleId);
        if (Routes.progressOf(route).status() == Progress.Status.BROKEN_DOWN) {
            return;
        }
        if (Routes.progressOf(route).history() == null && (told.isPresent() || route.pinned() > 0)) {
            new ReportEntry(plan, Report.ofPins(route, plan.now)).enter();
            route = plan.routeOf(vehicleId);
        }
        plan.locked.values().removeIf(vehicleId::equals);
        Progress broken =
                Routes.progressOf(route).with(Progress.Status.BROKEN_DOWN).withForecast(null);
        History history = broken.history();
        location = history == null
                ? Vehicle.ANYWHERE
                : told.orElse(history.reported().location());
        if (history == null
                || (location == Vehicle.ANYWHERE && history.done().halts().isEmpty())) {
            plan.put(Route.of(broken.withHistory(null).on(route.vehicle()), List.of()));
            return;
        }
        boolean isHome = location == route.vehicle().end();
        plan.put(stopped(route.vehicle(), broken, history));
        history.aboard().forEach(this::fetchDelivery);
        List<Stop> done = history.done().stops();
        int lastLoading = IntStream.range(0, done.size())
                .filter(i -> done.get(i).isReload())
                .max()
                .orElse(-1);
        for (int i = 0; i < done.size(); i++) {
            Stop stop = done.get(i);
            if (stop.kind() == Stop.Kind.PICKUP && !done.contains(stop.request().last())) {
                fetchPair(stop.request(), history.done().halts().get(i).end());
            } else if (stop.isCollectedForDepot() && i > lastLoading && !isHome) {
                fetchCollection(stop.request());
            }
        }
    }

    private Route stopped(Vehicle vehicle, Progress broken, History history) {
        History last = history.asReported();
        for (Request request : history.aboard()) {
            last = last.leavingOver(request);
        }
        History.Position here = new History.Position(
                location, Math.max(plan.now, history.reported().time()));
        List<Stop> tasks =
                history.done().stops().stream().filter(stop -> !stop.isReload()).toList();
        Map<Integer, String> reloads = new TreeMap<>(vehicle.pinnedReloads())
                .entrySet().stream()
                        .limit(history.done().reloads())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        Vehicle ended = vehicle.toBuilder(vehicle.travel())
                .end(location)
                .pinReloads(vehicle.reloads().isEmpty() ? 0 : tasks.size() + 1, reloads)
                .build();
        return Route.of(
                        broken.withHistory(new History(last.done(), here, here, Set.of(), last.leftovers()))
                                .on(ended),
                        tasks)
                .withPinned(tasks.size());
    }

    private void fetchDelivery(Request request) {
        RequestFields onward = onward(request);
        onward.pickedUp = onward.delivered;
        plan.remove(request);
        addTransfer(onward);
        if (request.first().isCollectedForDepot()) {
            // A pair cannot collect too, so that part becomes a request of its own at the same place.
            RequestFields collection = RequestFields.of(request);
            collection.stops = List.of(newStop(
                    "The collection at " + nameOf(request.first()),
                    request.first().location()));
            collection.stops.get(0).windows = request.first().windowsWithoutMargin();
            collection.delivered = new long[0];
            collection.releaseTime = 0;
            plan.add(collection.build());
        }
    }

    private void fetchPair(Request request, long pickupEnd) {
        RequestFields onward = onward(request);
        if (request.maxRideTime() != Request.NO_LIMIT) {
            long deadline = pickupEnd + request.maxRideTime();
            StopFields delivery = onward.stops.get(1);
            List<TimeWindow> inTime = delivery.windows.stream()
                    .filter(window -> window.open() <= deadline)
                    .map(window -> new TimeWindow(window.open(), Math.min(window.close(), deadline)))
                    .toList();
            delivery.windows = inTime.isEmpty() ? List.of(new TimeWindow(0, 0)) : inTime;
        }
        RequestFields pickedUp = RequestFields.of(request);
        pickedUp.stops = pickedUp.stops.subList(0, 1);
        pickedUp.delivered = new long[0];
        plan.transfers.remove(request);
        plan.routes().stream()
                .filter(route -> Routes.progressOf(route).forecast() != null)
                .forEach(route -> plan.put(Routes.changing(
                        route,
                        known -> known.withForecast(
                                requireNonNull(known.forecast()).without(request)))));
        RequestEdits.replace(plan, request, pickedUp.build());
        addTransfer(onward);
    }

    private void fetchCollection(Request request) {
        RequestFields collection = RequestFields.of(request);
        collection.stops = List.of(fetching(request));
        collection.delivered = new long[0];
        collection.releaseTime = 0;
        addTransfer(collection);
    }

    /** From here to the request's last stop, which keeps its name. Relations would tie it to the broken vehicle. */
    private RequestFields onward(Request request) {
        RequestFields onward = RequestFields.of(request);
        StopFields last = StopFields.of(request.last());
        last.relations = List.of();
        onward.stops = List.of(fetching(request), last);
        onward.maxRideTime = Request.NO_LIMIT;
        return onward;
    }

    private StopFields fetching(Request request) {
        return newStop("The goods of " + nameOf(request.last()) + ", from vehicle " + vehicleId, location);
    }

    private StopFields newStop(String description, int at) {
        while (Stream.of(Stop.Kind.values())
                .anyMatch(kind -> plan.find(kind, Long.toString(nextId)).isPresent())) {
            nextId++;
        }
        StopFields stop = new StopFields();
        stop.id = Long.toString(nextId++);
        stop.location = at;
        stop.description = description;
        return stop;
    }

    private void addTransfer(RequestFields fields) {
        Request transfer = fields.build();
        plan.add(transfer);
        plan.transfers.put(transfer, vehicleId);
    }

    private static String nameOf(Stop stop) {
        return requireNonNullElse(stop.description(), stop.toString());
    }
}
