package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.rule.SameRouteRule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts one request in the place of another, wherever a plan refers to it. */
final class RequestEdits {
    private RequestEdits() {}

    static void checkAndReplace(EditedPlan plan, Request edited) {
        Request old = plan.stop(
                        StopFields.namedKindOf(edited.first()), edited.first().id())
                .request();
        if (!old.last().toString().equals(edited.last().toString()) || old.isPair() != edited.isPair()) {
            throw Refusals.of(
                    "The %s must keep the ids of the %s.\nMaybe cancel that one, and add this one.", edited, old);
        }
        for (Route route : plan.routes()) {
            History history = Routes.progressOf(route).history();
            List<Stop> done =
                    history == null ? Routes.pinnedStops(route) : history.done().stops();
            for (int i = 0; i < old.stops().size(); i++) {
                if (done.contains(old.stops().get(i))
                        && old.stops().get(i).location()
                                != edited.stops().get(i).location()) {
                    throw Refusals.of(
                            "The %s cannot move, because %s has been there.",
                            old.stops().get(i), route.vehicle());
                }
            }
            boolean isLoaded =
                    done.contains(old.first()) || EditedPlan.aboardOf(route).contains(old);
            if (isLoaded && !isSame(old.delivered(), edited.delivered())) {
                throw Refusals.of(
                        "The amount of the %s cannot change, because %s has loaded it.\nMaybe add a request for the difference.",
                        old, route.vehicle());
            }
        }
        replace(plan, old, edited);
    }

    /** The first stop takes the place of the first, and the last that of the last. */
    static void replace(EditedPlan plan, Request old, Request successor) {
        UnaryOperator<Stop> renamed = stop ->
                stop.equals(old.first()) ? successor.first() : stop.equals(old.last()) ? successor.last() : stop;
        for (Route route : plan.routes()) {
            Progress progress = Routes.progressOf(route);
            History history = progress.history();
            Timeline forecast = progress.forecast();
            if (history != null) {
                Set<Request> aboard = new LinkedHashSet<>();
                history.aboard().forEach(request -> aboard.add(request.equals(old) ? successor : request));
                progress = progress.withHistory(new History(
                        history.done().renaming(renamed),
                        history.reported(),
                        history.free(),
                        aboard,
                        history.leftovers()));
            }
            if (forecast != null) {
                progress = progress.withForecast(forecast.renaming(renamed));
            }
            Vehicle vehicle = history == null && forecast == null ? route.vehicle() : progress.on(route.vehicle());
            plan.put(Route.of(vehicle, route.stops().stream().map(renamed).toList())
                    .withPinned(route.pinned()));
        }
        for (Map<Request, String> ties : List.of(plan.usual, plan.locked, plan.transfers)) {
            Optional.ofNullable(ties.get(old)).ifPresent(vehicle -> ties.put(successor, vehicle));
        }
        int position = plan.requests.indexOf(old);
        plan.remove(old);
        plan.add(successor);
        plan.requests.add(position, plan.requests.remove(plan.requests.size() - 1));
    }

    /** A relation that the day has split between two vehicles can no longer be kept, so this vehicle's requests leave it. */
    static void dissolveSplitRelations(EditedPlan plan, String vehicleId) {
        Set<Relation> elsewhere = plan.routes().stream()
                .filter(route -> !route.vehicle().id().equals(vehicleId))
                .flatMap(route -> plan.tiedTo(route).stream())
                .flatMap(request -> request.stops().stream())
                .flatMap(stop -> stop.relations().stream())
                .map(SameRouteRule::groupOf)
                .collect(Collectors.toSet());
        Predicate<Relation> isSplit = relation -> elsewhere.contains(SameRouteRule.groupOf(relation));
        for (Request request : plan.tiedTo(plan.routeOf(vehicleId))) {
            if (request.stops().stream()
                    .flatMap(stop -> stop.relations().stream())
                    .anyMatch(isSplit)) {
                RequestFields fields = RequestFields.of(request);
                fields.stops.forEach(stop -> stop.relations =
                        stop.relations.stream().filter(isSplit.negate()).toList());
                replace(plan, request, fields.build());
            }
        }
    }

    private static boolean isSame(Amount one, Amount other) {
        return IntStream.range(0, Math.max(one.dimensions(), other.dimensions()))
                .allMatch(i -> one.get(i) == other.get(i));
    }
}
