package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.evaluation.MissedReasons;
import io.github.tandemsolver.engine.internal.evaluation.UnservableReasons;
import io.github.tandemsolver.engine.internal.insertion.Openings;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.formats.internal.plan.PlanTotals;
import io.github.tandemsolver.formats.internal.plan.RoadReasons;
import io.github.tandemsolver.formats.internal.plan.ViolationText;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts what is wrong with a plan into words. */
public final class Explanations {
    private Explanations() {}

    /** One sentence, in the ids and units of the instance's file. */
    public static String describe(Instance instance, Violation violation) {
        return ViolationText.of(instance.contents(), violation);
    }

    /** What a plan serves, and its distance and times with their units: a line for each, by its caption. */
    public static Map<String, String> totals(Instance instance, Plan plan) {
        return PlanTotals.of(instance.contents(), plan);
    }

    /**
     * For each unserved request, in order: "can never be served, because ...", "can no longer be served, because ...",
     * "is stranded on vehicle ...", "did not fit this plan", or "is left out, because its prize is too small".
     */
    public static Map<Request, String> unserved(Plan plan) {
        return unserved(plan, request -> Optional.empty());
    }

    /** The same, but it also tells which places are far from any road, and which are on an island. */
    public static Map<Request, String> unserved(Instance instance, Plan plan) {
        return unserved(plan, new RoadReasons(instance.contents(), plan.problem())::whyNever);
    }

    private static Map<Request, String> unserved(Plan plan, Function<Request, Optional<String>> byRoads) {
        Map<Request, String> reasons = new LinkedHashMap<>();
        UnservableReasons unservable = new UnservableReasons(plan.problem());
        Openings openings = plan.unserved().stream().anyMatch(Request::isOptional) ? new Openings(plan) : null;
        for (Request request : plan.unserved()) {
            Optional<String> missed = MissedReasons.whyNotAnyMore(plan.problem(), request);
            String broken = Commitments.of(plan.problem()).transfers.get(request);
            Optional<String> never = byRoads.apply(request).or(() -> unservable.whyNever(request));
            if (broken != null) {
                reasons.put(
                        request,
                        "is stranded on vehicle " + broken + ", because "
                                + never.or(() -> missed).orElse("fetching it did not fit this plan"));
            } else {
                reasons.put(
                        request,
                        never.map(cause -> "can never be served, because " + cause)
                                .or(() -> missed.map(cause -> "can no longer be served, because " + cause))
                                .orElseGet(
                                        () -> openings != null && request.isOptional() && openings.hasRoomFor(request)
                                                ? "is left out, because its prize is too small"
                                                : "did not fit this plan"));
            }
        }
        return Collections.unmodifiableMap(reasons);
    }
}
