package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.replanning.Assignment;
import io.github.tandemsolver.engine.internal.replanning.PlanEditor;
import io.github.tandemsolver.engine.internal.replanning.Refusals;
import io.github.tandemsolver.engine.internal.replanning.Report;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import io.github.tandemsolver.formats.internal.plan.ViolationText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a file that states how far its day has come: a vehicle's pinned steps are its report, and the others its plan. */
final class DayUnderWay {
    private final JsonValue root;
    private final Terms terms;
    private final List<JsonValue> vehicles;
    private final long now;

    DayUnderWay(JsonValue root, Terms terms) {
        this.root = root;
        this.terms = terms;
        vehicles = root.items("vehicles");
        now = root.find("now").map(terms::time).orElse(Report.UNKNOWN);
    }

    static boolean isStated(JsonValue root) {
        return root.has("now")
                || root.find("costs").filter(costs -> costs.has("per_move")).isPresent()
                || root.items("vehicles").stream()
                        .anyMatch(vehicle -> vehicle.has("free")
                                || vehicle.has("aboard")
                                || is(vehicle, "broken_down")
                                || vehicle.items("steps").stream().anyMatch(step -> is(step, "locked")));
    }

    Contents read(Contents contents) {
        Map<String, JsonValue> broken = new LinkedHashMap<>();
        Map<String, JsonValue> driving = new LinkedHashMap<>();
        for (int i = 0; i < vehicles.size(); i++) {
            (is(vehicles.get(i), "broken_down") ? broken : driving)
                    .put(contents.problem().vehicles().get(i).id(), vehicles.get(i));
        }
        // Breakdowns come first, because the other vehicles' steps may fetch their goods.
        List<Route> earlier = new ArrayList<>(listed(contents, contents.initialPlan(), broken));
        PlanEditor stopping = new PlanEditor(Plan.of(contents.problem(), earlier))
                .tolerateDelays()
                .report(reports(contents.problem(), broken, Report.UNKNOWN));
        broken.keySet().forEach(id -> stopping.breakDown(id, OptionalInt.empty()));
        Plan stopped = stopping.toPlan();

        List<Route> routes = new ArrayList<>(listed(contents, stopped, driving));
        earlier.addAll(routes);
        routes.addAll(stopped.routes());
        PlanEditor editor =
                new PlanEditor(Plan.of(stopped.problem(), routes)).report(reports(stopped.problem(), driving, now));
        root.find("now").ifPresent(given -> editor.advanceClock(now));
        root.find("costs")
                .flatMap(costs -> costs.find("per_move"))
                .ifPresent(price -> editor.priceMoves(Values.cost(price, contents.scales())));
        Plan plan = editor.toPlan();
        for (Map.Entry<String, JsonValue> vehicle : driving.entrySet()) {
            for (JsonValue step : vehicle.getValue().items("steps")) {
                plan = is(step, "locked") ? assigned(contents, plan, step, vehicle.getKey()) : plan;
            }
        }
        return contents.startingFrom(plan).withEarlier(Contents.vehiclesOf(earlier));
    }

    /** Their whole requests, in the listed order and without pins. */
    private static List<Route> listed(Contents contents, Plan plan, Map<String, JsonValue> vehicles) {
        WarmStart steps = new WarmStart(contents.startingFrom(plan));

        List<Route> routes = new ArrayList<>();
        for (Vehicle vehicle : plan.problem().vehicles()) {
            Optional.ofNullable(vehicles.get(vehicle.id()))
                    .flatMap(given -> given.find("steps"))
                    .ifPresent(given -> routes.add(RouteRepair.withoutSplitRequests(steps.route(vehicle, given))
                            .withPinned(0)));
        }
        return routes;
    }

    private List<Report> reports(Problem problem, Map<String, JsonValue> vehicles, long time) {
        Set<String> supplied = problem.stops().stream()
                .filter(Stop::isSuppliedFromDepot)
                .map(Stop::id)
                .collect(Collectors.toSet());
        List<Report> reports = new ArrayList<>();
        vehicles.forEach((id, vehicle) -> {
            List<JsonValue> steps = vehicle.items("steps");
            int pinned = 1
                    + IntStream.range(0, steps.size())
                            .filter(i -> is(steps.get(i), "pinned") || (i == 0 && is(steps.get(i), "done")))
                            .max()
                            .orElse(-1);
            List<String> aboard = steps.stream()
                    .skip(lastReloadOf(steps.subList(0, pinned)) + 1L)
                    .takeWhile(step -> !Steps.type(step).equals("reload"))
                    .flatMap(step -> Steps.visit(step).stream())
                    .filter(visit -> visit.kind() == Stop.Kind.SINGLE && supplied.contains(visit.id()))
                    .map(ListedRoute.Visit::id)
                    .toList();
            if (pinned > 0 || vehicle.has("free") || vehicle.has("aboard")) {
                reports.add(new ReportReader(terms).read(id, vehicle, steps.subList(0, pinned), time, false, aboard));
            }
        });
        return reports;
    }

    /** The last that has been reached, or -1. */
    private int lastReloadOf(List<JsonValue> pinned) {
        return IntStream.range(0, pinned.size())
                .filter(i -> Steps.type(pinned.get(i)).equals("reload")
                        && (now == Report.UNKNOWN
                                || pinned.get(i)
                                                .find("arrival")
                                                .map(terms::time)
                                                .orElse(now)
                                        <= now))
                .max()
                .orElse(-1);
    }

    private static Plan assigned(Contents contents, Plan plan, JsonValue step, String vehicle) {
        ListedRoute.Visit visit = Steps.visit(step)
                .filter(task -> !task.isReload())
                .orElseThrow(() -> step.error("Only a task can be locked to its vehicle.", "remove the key (locked)"));
        try {
            return Assignment.of(plan, requireNonNull(visit.kind()), visit.id(), vehicle);
        } catch (Refusals.BrokenRule broken) {
            throw step.error(
                    "The locked step breaks a rule. " + ViolationText.of(contents, broken.violation), "unlock it");
        }
    }

    private static boolean is(JsonValue owner, String flag) {
        return owner.find(flag).map(JsonValue::isTrue).orElse(false);
    }
}
