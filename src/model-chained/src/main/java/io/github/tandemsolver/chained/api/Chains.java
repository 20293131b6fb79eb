package io.github.tandemsolver.chained.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.model.internal.Solutions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between routes and links. It trusts genuine variables only, because shadows may not be filled in yet. */
final class Chains {
    private Chains() {}

    static Plan read(RoutePlan solution) {
        Map<Standstill, Visit> next = new HashMap<>();
        for (Visit visit : solution.getVisits()) {
            if (visit.getPrevious() != null) {
                next.put(visit.getPrevious(), visit);
            }
        }
        List<Route> routes = new ArrayList<>();
        for (Anchor anchor : solution.getAnchors()) {
            Vehicle vehicle = anchor.getVehicle();
            if (vehicle != null) {
                List<Visit> visits = Stream.iterate(next.get(anchor), Objects::nonNull, next::get)
                        .toList();
                routes.add(Route.of(vehicle, Solutions.stopsOf(visits)).withPinned(Solutions.pinnedCount(visits)));
            }
        }
        return Solutions.planOf(solution.getObjective(), solution.getVisits(), routes);
    }

    /** What comes before each of the solution's visits in the plan. */
    static Map<Visit, Standstill> linksOf(Plan plan, RoutePlan solution) {
        Map<Stop, Visit> unrouted = new LinkedHashMap<>();
        solution.getVisits().forEach(visit -> unrouted.put(visit.getStop(), visit));
        Map<@Nullable Vehicle, Anchor> anchors = new HashMap<>();
        solution.getAnchors().forEach(anchor -> anchors.put(anchor.getVehicle(), anchor));
        Map<Visit, Standstill> links = new LinkedHashMap<>();
        for (Route route : plan.routes()) {
            List<Visit> visits = route.stops().stream()
                    .map(stop -> requireNonNull(unrouted.remove(stop)))
                    .toList();
            addLinks(requireNonNull(anchors.get(route.vehicle())), visits, links);
        }
        addLinks(requireNonNull(anchors.get(null)), unrouted.values(), links);
        return links;
    }

    /** Changes the links that differ. The caller triggers the listeners, once, when every chain is whole again. */
    static void relink(Map<Visit, Standstill> links, ScoreDirector<?> scoreDirector) {
        links.forEach((visit, previous) -> {
            if (!previous.equals(visit.getPrevious())) {
                scoreDirector.beforeVariableChanged(visit, "previous");
                visit.setPrevious(previous);
                scoreDirector.afterVariableChanged(visit, "previous");
            }
        });
    }

    static void addLinks(Anchor anchor, Collection<Visit> visits, Map<Visit, Standstill> links) {
        Standstill previous = anchor;
        for (Visit visit : visits) {
            links.put(visit, previous);
            previous = visit;
        }
    }
}
