package io.github.tandemsolver.service.internal.state;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import io.github.tandemsolver.formats.internal.vroom.Addition;
import io.github.tandemsolver.formats.internal.vroom.Steps;
import io.github.tandemsolver.model.api.PlanChange;
import io.github.tandemsolver.model.api.StopId;
import io.github.tandemsolver.service.internal.Refusal;
import java.io.ByteArrayInputStream;
import java.util.List;

/**
 * A live change as the caller sent it, which is also how it is stored.
 *
 * @param subject what the path names: a vehicle's id, or a task's type and id with a slash between
 */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared.
public record Change(Kind kind, String subject, byte[] body) {
    public enum Kind {
        ADD_REQUEST,
        CANCEL_REQUEST,
        WITHDRAW_VEHICLE,
        PIN_PROGRESS
    }

    private PlanChange progress(ListedRoute steps) {
        List<StopId> driven = steps.tasks().stream()
                .map(visit -> new StopId(requireNonNull(visit.kind()), visit.id()))
                .toList();
        return steps.reloads().isEmpty()
                ? PlanChange.pinDriven(subject, driven)
                : PlanChange.pinDriven(subject, driven, steps.reloads());
    }

    /** The instance after the change, with the changed plan as its initial one. */
    Instance applyTo(Instance instance, Plan plan) {
        Contents before = Contents.of(instance);
        Source source = new Source("The body", false);
        Places places = before.places();
        PlanChange change = switch (kind) {
            case ADD_REQUEST -> {
                Addition addition =
                        source.read(new ByteArrayInputStream(body), text -> Addition.read(source, text, before));
                places = addition.places();
                PlanChange add = PlanChange.addRequest(addition.request());
                yield addition.travel()
                        .map(travel -> PlanChange.replaceTravel(travel).andThen(add))
                        .orElse(add);
            }
            case CANCEL_REQUEST -> PlanChange.cancelRequest(Tasks.idOf(subject));
            case WITHDRAW_VEHICLE -> PlanChange.withdrawVehicle(subject);
            case PIN_PROGRESS ->
                progress(source.read(new ByteArrayInputStream(body), text -> Steps.readProgress(source, text)));
        };
        Plan changed;
        try {
            changed = change.applyTo(plan);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, String.valueOf(e.getMessage()));
        }
        if (changed.problem().stops().size() > Limits.STOPS) {
            throw source.error(
                    "There would be more than the limit of " + Limits.STOPS + " stops.", "split the problem");
        }
        return before.startingFrom(changed).with(places).replacing(instance);
    }
}
