package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the {@code relations} of a file, and gives each task its part in them. */
final class Relations {
    static final Relations NONE = new Relations(List.of());

    private final Map<ListedRoute.Visit, List<Part>> parts = new LinkedHashMap<>();

    private record Part(JsonValue step, Rule rule, String group, int rank) {}

    Relations(List<JsonValue> relations) {
        for (int index = 0; index < relations.size(); index++) {
            JsonValue relation = relations.get(index);
            Rule rule = ruleOf(relation.get("type"));
            List<JsonValue> steps = relation.get("steps").items();
            if (steps.size() < 2) {
                relation.warn("A relation with fewer than two steps binds nothing.");
            }
            for (int rank = 0; rank < steps.size(); rank++) {
                add(new Part(steps.get(rank), rule, Integer.toString(index), rank));
            }
        }
    }

    List<Relation> of(Stop.Kind kind, String id) {
        return partsOf(kind, id).stream()
                .map(part -> new Relation(part.rule, part.group, part.rank))
                .toList();
    }

    /** Refuses a step that names no task, and a delivery that must come before its own pickup. */
    void check(List<Request> requests) {
        Set<ListedRoute.Visit> known = new HashSet<>();
        for (Request request : requests) {
            request.stops().forEach(stop -> known.add(new ListedRoute.Visit(stop.kind(), stop.id())));
            for (Part delivery : request.isPair()
                    ? partsOf(Stop.Kind.DELIVERY, request.last().id())
                    : List.<Part>of()) {
                if (delivery.rule != Rule.SAME_ROUTE
                        && partsOf(Stop.Kind.PICKUP, request.first().id()).stream()
                                .anyMatch(
                                        pickup -> pickup.group.equals(delivery.group) && pickup.rank > delivery.rank)) {
                    throw delivery.step.error(
                            "The relation contradicts itself: it has the delivery (%s) before its own pickup (%s)."
                                    .formatted(
                                            request.last().id(), request.first().id()),
                            "swap the two steps");
                }
            }
        }
        parts.forEach((task, listed) -> {
            if (!known.contains(task)) {
                throw listed.get(0)
                        .step
                        .error("There is no " + nameOf(task) + ".", "correct the type or id, or remove the step");
            }
        });
    }

    private void add(Part part) {
        ListedRoute.Visit task = Steps.visit(part.step)
                .filter(visit -> !visit.isReload())
                .orElseThrow(
                        () -> part.step.get("type").badValue("is no type of task", "write job, pickup or delivery"));
        List<Part> listed = parts.computeIfAbsent(task, first -> new ArrayList<>());
        if (listed.stream().anyMatch(other -> other.group.equals(part.group))) {
            throw part.step.error(
                    "The relation contradicts itself: it has the " + nameOf(task) + " twice.",
                    "remove one of the two steps");
        }
        if (listed.size() == Limits.RELATIONS_OF_A_TASK) {
            throw part.step.error(
                    "The " + nameOf(task) + " is in more than the limit of " + Limits.RELATIONS_OF_A_TASK
                            + " relations.",
                    "join some of them");
        }
        listed.add(part);
    }

    private List<Part> partsOf(Stop.Kind kind, String id) {
        return parts.getOrDefault(new ListedRoute.Visit(kind, id), List.of());
    }

    private static String nameOf(ListedRoute.Visit task) {
        return Words.type(requireNonNull(task.kind())) + " (" + task.id() + ")";
    }

    private static Rule ruleOf(JsonValue type) {
        return Stream.of(Rule.SAME_ROUTE, Rule.IN_SEQUENCE, Rule.IN_DIRECT_SEQUENCE)
                .filter(rule ->
                        Rules.of(rule).cause.equalsIgnoreCase(type.text().strip()))
                .findAny()
                .orElseThrow(() ->
                        type.badValue("is no type of relation", "write same_route, in_sequence or in_direct_sequence"));
    }
}
