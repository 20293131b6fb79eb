package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import io.github.tandemsolver.formats.internal.plan.Shifts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads steps, which an input's vehicles and an output's routes list alike. */
public final class Steps {
    private Steps() {}

    /** The routes of a plan in VROOM's output format. */
    public static List<ListedRoute> readPlan(Source source, Text text) {
        JsonValue root = JsonInput.read(source, text, Schema.PLAN);
        if (!root.has("routes")) {
            throw root.error(
                    "The key (routes) is missing.", "this is an instance, a front or an error report, not a plan");
        }
        List<ListedRoute> routes = new ArrayList<>();
        for (JsonValue route : root.items("routes")) {
            List<ListedRoute.Visit> visits = route.get("steps").items().stream()
                    .flatMap(step -> visit(step).stream())
                    .toList();
            if (!visits.stream().allMatch(ListedRoute.Visit::isReload)) {
                String id = Values.id(route.get("vehicle"));
                String vehicle = route.find("shift")
                        .map(shift -> Shifts.id(id, shift.whole(Limits.VEHICLES, "count the vehicle's shifts from 1")))
                        .orElse(id);
                routes.add(new ListedRoute(source.at(route.place()), vehicle, visits));
            }
        }
        return routes;
    }

    static String type(JsonValue step) {
        return step.get("type").text().strip().toLowerCase(Locale.ROOT);
    }

    /** Empty for a step that is neither a task nor a reload. */
    static Optional<ListedRoute.Visit> visit(JsonValue step) {
        String type = type(step);
        for (Stop.Kind kind : Stop.Kind.values()) {
            if (Words.type(kind).equals(type)) {
                JsonValue id = step.has("job") && !step.has("id") ? step.get("job") : step.get("id");
                return Optional.of(new ListedRoute.Visit(kind, Values.id(id)));
            }
        }
        if (type.equals("reload")) {
            return Optional.of(ListedRoute.Visit.reload(Values.id(step.get("id"))));
        }
        if (!Set.of("start", "break", "end").contains(type)) {
            throw step.get("type")
                    .badValue("is no type of step", "write start, job, pickup, delivery, break, reload or end");
        }
        return Optional.empty();
    }
}
