package io.github.tandemsolver.formats.internal.vroom;

import static io.github.tandemsolver.formats.internal.json.ObjectShape.OPEN;
import static io.github.tandemsolver.formats.internal.json.ObjectShape.STRICT;
import static io.github.tandemsolver.formats.internal.json.Shape.FLAG;
import static io.github.tandemsolver.formats.internal.json.Shape.NUMBER;
import static io.github.tandemsolver.formats.internal.json.Shape.SKIPPED;
import static io.github.tandemsolver.formats.internal.json.Shape.TEXT;
import static io.github.tandemsolver.formats.internal.json.Shape.array;
import static io.github.tandemsolver.formats.internal.json.Shape.table;

import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.json.LooseShapes;
import io.github.tandemsolver.formats.internal.json.MatrixShape;
import io.github.tandemsolver.formats.internal.json.ObjectShape;
import io.github.tandemsolver.formats.internal.json.Shape;
import io.github.tandemsolver.formats.internal.plan.PlanVersion;
import java.util.Map;

/** Every key of VROOM 1.15's input, and Tandem's own. */
final class Schema {
    private static final Shape NUMBERS = array(NUMBER);
    private static final Shape AMOUNT = array(NUMBER, Limits.DIMENSIONS, "dimensions");
    private static final Shape DURATIONS = MatrixShape.scaledBy(Values.TIME_SCALE);

    private static final ObjectShape NAMED = STRICT.with(NUMBER, "id").with(LooseShapes.NAME, "description");
    private static final ObjectShape TIMED = NAMED.with(NUMBER, "service").with(array(NUMBERS), "time_windows");

    private static final ObjectShape TASK = TIMED.with(NUMBERS, "location")
            .with(NUMBER, "location_index", "setup", "due", "cost_per_late_hour")
            .with(table(NUMBER), "setup_per_type", "service_per_type");

    private static final Shape JOB = TASK.with(AMOUNT, "delivery", "pickup", "amount")
            .with(NUMBERS, "skills")
            .with(NUMBER, "priority", "prize", "release_time")
            .with(LooseShapes.NAME, "cargo");

    private static final Shape SHIPMENT = STRICT.with(TASK, "pickup", "delivery")
            .with(AMOUNT, "amount")
            .with(NUMBERS, "skills")
            .with(NUMBER, "priority", "max_ride_time", "prize", "release_time")
            .with(LooseShapes.NAME, "cargo");

    /** Takes the keys of an output step too, so that a plan can be pasted back. */
    private static final Shape STEP = stepKeys(STRICT)
            .with(FLAG, "pinned")
            .with(NUMBER, "service_at", "service_after", "service_before")
            .with(SKIPPED, "arrival", "duration", "distance", "setup", "service", "waiting_time", "load")
            .with(SKIPPED, "description", "location", "location_index", "violations")
            .with(SKIPPED, "duty", "overtime", "lateness");

    private static final Shape RELATION = STRICT.with(TEXT, "type")
            .with(array(stepKeys(STRICT).counting(1, Limits.RELATED_STEPS, "steps in relations")), "steps");

    private static final Shape VEHICLE = NAMED.with(TEXT, "profile", "type")
            .with(NUMBERS, "start", "end", "skills", "time_window")
            .with(NUMBER, "start_index", "end_index", "speed_factor")
            .with(NUMBER, Rules.LIMITS.stream().map(rule -> rule.cause).toArray(String[]::new))
            .with(AMOUNT, "capacity")
            .with(
                    STRICT.with(NUMBER, "fixed", "per_hour", "per_task_hour", "per_km")
                            .with(NUMBER, "per_duty_hour", "overtime_after", "per_overtime_hour"),
                    "costs")
            .with(FLAG, "lifo")
            .with(
                    array(
                            TIMED.with(NUMBERS, "location").with(NUMBER, "location_index"),
                            Limits.RELOADS,
                            "reloads of a vehicle"),
                    "reloads")
            .with(array(TIMED.with(AMOUNT, "max_load"), Limits.BREAKS, "breaks"), "breaks")
            .with(array(STEP), "steps");

    private static final Shape PROFILE =
            STRICT.with(DURATIONS, "durations").with(MatrixShape.DECIMAL, "distances", "costs");

    static final Shape INSTANCE = STRICT.with(array(JOB.counting(1, Limits.STOPS, "stops")), "jobs")
            .with(array(SHIPMENT.counting(2, Limits.STOPS, "stops")), "shipments")
            .with(array(VEHICLE, Limits.VEHICLES, "vehicles"), "vehicles")
            .with(table(PROFILE), "matrices")
            .with(DURATIONS, "matrix")
            .with(
                    array(array(LooseShapes.NAME.counting(1, Limits.CARGO_KINDS, "kinds of incompatible cargo"))),
                    "incompatible")
            .with(array(RELATION), "relations")
            .with(STRICT.with(NUMBER, "per_longest_duty_hour"), "costs")
            .with(OPEN.with(NUMBER, "l").orElse(Map.of()), "options");

    /** Refuses a later version as it streams by, before its routes can draw a less helpful error. */
    private static final Shape VERSION =
            NUMBER.checked(version -> PlanVersion.check(version.exact().toString(), version::error));

    /** Only the order of the steps is read from a plan; all else follows from it. */
    static final Shape PLAN = OPEN.with(VERSION, "format_version")
            .with(
                    array(
                            OPEN.with(NUMBER, "vehicle", "shift").with(array(stepKeys(OPEN)), "steps"),
                            Limits.STOPS,
                            "routes"),
                    "routes");

    static final Shape ADDITION = STRICT.with(JOB, "job").with(SHIPMENT, "shipment");
    static final Shape PROGRESS = STRICT.with(array(stepKeys(OPEN)), "steps");

    private Schema() {}

    private static ObjectShape stepKeys(ObjectShape step) {
        return step.with(TEXT, "type").with(NUMBER, "id", "job");
    }
}
