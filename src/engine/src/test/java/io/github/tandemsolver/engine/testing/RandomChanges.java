package io.github.tandemsolver.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.replanning.Assignment;
import io.github.tandemsolver.engine.internal.replanning.PlanEditor;
import io.github.tandemsolver.engine.internal.replanning.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/** Seeded changes of every kind. */
public final class RandomChanges {
    private RandomChanges() {}

    /** The plan itself if the change is refused. Nothing that is done gets other times. */
    public static Plan next(Plan plan, long now, RandomGenerator random) {
        Plan clocked = new PlanEditor(plan).advanceClock(now).toPlan();
        List<Vehicle> vehicles = plan.problem().vehicles();
        if (vehicles.isEmpty() || plan.problem().stops().isEmpty()) {
            return clocked;
        }
        String vehicle = vehicles.get(random.nextInt(vehicles.size())).id();
        Stop stop =
                plan.problem().stops().get(random.nextInt(plan.problem().stops().size()));
        PlanEditor editor = new PlanEditor(clocked);
        try {
            return switch (random.nextInt(14)) {
                case 0 -> editor.cancel(StopFields.namedKindOf(stop), stop.id()).toPlan();
                case 1 -> editor.withdraw(vehicle).toPlan();
                case 2 ->
                    editor.breakDown(
                                    vehicle,
                                    random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(stop.location()))
                            .toPlan();
                case 3, 4 -> Assignment.of(clocked, StopFields.namedKindOf(stop), stop.id(), vehicle);
                case 5 ->
                    editor.edit(withOtherWindow(stop.request(), now, random)).toPlan();
                case 6 -> editor.release(stop.request()).toPlan();
                default ->
                    new PlanEditor(plan)
                            .tolerateDelays()
                            .report(List.of(report(plan, vehicle, now, stop, random)))
                            .toPlan();
            };
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("cannot", "has broken down", "driven stops");
            return clocked;
        }
    }

    private static Request withOtherWindow(Request request, long now, RandomGenerator random) {
        RequestFields fields = RequestFields.of(request);
        fields.stops.get(fields.stops.size() - 1).windows = List.of(new TimeWindow(now, now + random.nextInt(60)));
        return fields.build();
    }

    /** A few more steps of the plan, now and then with a stop that it doesn't have there, or with a delay. */
    private static Report report(Plan plan, String vehicle, long now, Stop stray, RandomGenerator random) {
        Route route = plan.routes().stream()
                .filter(each -> each.vehicle().id().equals(vehicle))
                .findAny()
                .orElse(null);
        List<Report.Step> steps = new ArrayList<>();
        int count = route == null ? 0 : Math.min(route.stops().size(), route.pinned() + random.nextInt(3));
        for (int i = 0; i < count; i++) {
            for (Schedule.Reload reload : route.schedule().reloads()) {
                if (reload.nextCall() == i) {
                    steps.add(new Report.Step(
                            Report.Type.RELOAD,
                            Stop.Kind.SINGLE,
                            reload.call().stop().id(),
                            Report.Times.NONE));
                }
            }
            steps.add(Report.Step.task(route.stops().get(i)));
        }
        if (random.nextInt(8) == 0) {
            steps.add(Report.Step.task(stray));
        }
        boolean isDelayed = random.nextInt(3) == 0;
        OptionalInt location =
                isDelayed && random.nextBoolean() ? OptionalInt.of(stray.location()) : OptionalInt.empty();
        return new Report(
                vehicle,
                now,
                steps,
                true,
                Report.UNKNOWN,
                location,
                isDelayed ? now + random.nextInt(80) : Report.UNKNOWN,
                null,
                false);
    }
}
