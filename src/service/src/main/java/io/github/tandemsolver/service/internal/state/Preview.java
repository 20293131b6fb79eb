package io.github.tandemsolver.service.internal.state;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.api.Explanations;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.plan.Ids;
import io.github.tandemsolver.formats.internal.vroom.ChangeBody;
import io.github.tandemsolver.model.api.Suggestion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a change would do. Its figures are in the job's units. */
public final class Preview {
    private static final int MOST_SUGGESTIONS = 5;

    private Preview() {}

    /** @param reason null if there is a suggestion */
    record Suggestions(List<Place> suggestions, @Nullable String reason, List<String> warnings) {}

    record Place(
            @JsonRawValue String vehicle,
            @JsonProperty("added_cost") double addedCost,
            @JsonProperty("added_distance") double addedDistance,
            List<Step> steps) {}

    record Step(String type, @JsonRawValue String id, double arrival, double start) {}

    record Outcome(
            @JsonProperty("added_cost") double addedCost,
            @JsonProperty("added_distance") double addedDistance,
            @JsonRawValue String plan,
            List<String> warnings) {}

    /** For a new request, the best places. For any other change, the plan that would follow. */
    public static Object of(JobState before, ChangeBody.Outcome outcome) {
        if (outcome.addition().isPresent()) {
            return suggestions(
                    before.at(outcome.contents(), before.changes()),
                    outcome.addition().get(),
                    outcome.warnings());
        }
        JobState after = before.after(outcome);
        Units was = before.instance().units();
        Units units = after.instance().units();
        return new Outcome(
                units.cost(after.plan().cost()) - was.cost(before.plan().cost()),
                units.distance(after.plan().distance() - before.plan().distance()),
                after.json(after.plan()),
                outcome.warnings());
    }

    private static Suggestions suggestions(JobState state, Request request, List<String> warnings) {
        Units units = state.instance().units();
        List<Place> places = Suggestion.forRequest(state.plan(), request, MOST_SUGGESTIONS).stream()
                .map(found -> new Place(
                        Ids.asJson(found.vehicle().id()),
                        units.cost(found.addedCost()),
                        units.distance(found.addedDistance()),
                        found.calls().stream()
                                .map(call -> new Step(
                                        Words.type(call.stop().kind()),
                                        Ids.asJson(call.stop().id()),
                                        units.time(call.arrival()),
                                        units.time(call.start())))
                                .toList()))
                .toList();
        return new Suggestions(
                places,
                places.isEmpty()
                        ? Explanations.unserved(state.instance(), state.plan()).get(request)
                        : null,
                warnings);
    }
}
