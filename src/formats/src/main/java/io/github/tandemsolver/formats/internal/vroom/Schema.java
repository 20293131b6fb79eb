package io.github.tandemsolver.formats.internal.vroom;

import static io.github.tandemsolver.formats.internal.json.LooseShapes.NAME;
import static io.github.tandemsolver.formats.internal.json.ObjectShape.OPEN;
import static io.github.tandemsolver.formats.internal.json.ObjectShape.STRICT;
import static io.github.tandemsolver.formats.internal.json.Shape.FLAG;
import static io.github.tandemsolver.formats.internal.json.Shape.NUMBER;
import static io.github.tandemsolver.formats.internal.json.Shape.SKIPPED;
import static io.github.tandemsolver.formats.internal.json.Shape.TEXT;
import static io.github.tandemsolver.formats.internal.json.Shape.array;
import static io.github.tandemsolver.formats.internal.json.Shape.table;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.json.LooseShapes;
import io.github.tandemsolver.formats.internal.json.MatrixShape;
import io.github.tandemsolver.formats.internal.json.ObjectShape;
import io.github.tandemsolver.formats.internal.json.Shape;
import io.github.tandemsolver.formats.internal.plan.PlanVersion;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every key of VROOM 1.15's input, and Tandem's own. */
final class Schema {
    private static final Shape NUMBERS = array(NUMBER);
    private static final Shape IDS = array(LooseShapes.ID);
    private static final Shape AMOUNT = array(NUMBER, Limits.DIMENSIONS, "dimensions");
    private static final Shape DURATIONS = MatrixShape.scaledBy(Values.TIME_SCALE);
    private static final Set<Rule> FIRST_LIMITS = EnumSet.of(Rule.MAX_STOPS, Rule.MAX_TRAVEL_TIME, Rule.MAX_DISTANCE);

    private static final ObjectShape NAMED = STRICT.with(LooseShapes.ID, "id").with(NAME, "description");
    private static final ObjectShape TIMED = NAMED.with(NUMBER, "service").with(array(NUMBERS), "time_windows");

    private static final ObjectShape TASK = located(TIMED)
            .with(NUMBER, "setup")
            .with(table(NUMBER), "setup_per_type", "service_per_type")
            .withLater(NUMBER, "due", "cost_per_late_hour");

    static final Shape JOB = request(TASK).with(AMOUNT, "delivery", "pickup", "amount");

    static final Shape SHIPMENT = request(STRICT)
            .with(TASK, "pickup", "delivery")
            .with(AMOUNT, "amount")
            .with(NUMBER, "max_ride_time");

    /** Takes the keys of an output step too, so that a plan can be pasted back. */
    static final ObjectShape STEP = stepKeys(STRICT)
            .with(FLAG, "pinned")
            .with(NUMBER, "service_at", "service_after", "service_before")
            .withLater(FLAG, "locked")
            .withLater(NUMBER, "arrival", "waiting_time", "setup", "service", "departure")
            .with(SKIPPED, "duration", "distance", "load", "description", "location", "location_index", "violations")
            .with(SKIPPED, "duty", "overtime", "lateness")
            .withLater(FLAG, "done");

    private static final Shape RELATION = STRICT.with(TEXT, "type")
            .with(array(stepKeys(STRICT).counting(1, Limits.RELATED_STEPS, "steps in relations")), "steps");

    static final ObjectShape VEHICLE = NAMED.with(TEXT, "profile", "type")
            .with(NUMBERS, "start", "end")
            .with(IDS, "skills")
            .with(NUMBERS, "time_window")
            .with(NUMBER, "start_index", "end_index", "speed_factor")
            .with(NUMBER, limits(true))
            .withLater(NUMBER, limits(false))
            .with(AMOUNT, "capacity")
            .with(
                    STRICT.with(NUMBER, "fixed", "per_hour", "per_task_hour", "per_km")
                            .withLater(NUMBER, "per_duty_hour", "overtime_after", "per_overtime_hour"),
                    "costs")
            .withLater(FLAG, "lifo")
            .withLater(array(located(TIMED), Limits.RELOADS, "reloads of a vehicle"), "reloads")
            .with(array(TIMED.with(AMOUNT, "max_load"), Limits.BREAKS, "breaks"), "breaks");

    private static final Shape PROFILE =
            STRICT.with(DURATIONS, "durations").with(MatrixShape.DECIMAL, "distances", "costs");

    static final ObjectShape INSTANCE = STRICT.with(array(JOB.counting(1, Limits.STOPS, "stops")), "jobs")
            .with(array(SHIPMENT.counting(2, Limits.STOPS, "stops")), "shipments")
            .with(array(reporting(VEHICLE).withLater(FLAG, "broken_down"), Limits.VEHICLES, "vehicles"), "vehicles")
            .with(table(PROFILE), "matrices")
            .with(DURATIONS, "matrix")
            .withLater(
                    array(array(NAME.counting(1, Limits.CARGO_KINDS, "kinds of incompatible cargo"))), "incompatible")
            .withLater(array(RELATION), "relations")
            .withLater(STRICT.with(NUMBER, "per_longest_duty_hour", "per_move"), "costs")
            .withLater(NUMBER, "now", "safety_margin")
            .with(OPEN.with(NUMBER, "l").with(LooseShapes.LENIENT_FLAG, "g").orElse(Map.of()), "options");

    static final Shape SHEETS = INSTANCE.with(SheetTermsReader.SHAPE, SheetTerms.KEY);

    /** Refuses a later version as it streams by, before its routes can draw a less helpful error. */
    private static final Shape VERSION =
            NUMBER.checked(version -> PlanVersion.check(version.exact().toString(), version::error));

    /** Only the order of the steps is read from a plan; all else follows from it. */
    static final Shape PLAN = OPEN.with(VERSION, "format_version")
            .with(
                    array(
                            OPEN.with(LooseShapes.ID, "vehicle")
                                    .with(NUMBER, "shift")
                                    .with(array(stepKeys(OPEN)), "steps"),
                            Limits.STOPS,
                            "routes"),
                    "routes");

    static final List<String> LATER_REPORT_KEYS = List.of("now", "free", "aboard", "correction");

    static final Shape UNTIMED_REPORT =
            OPEN.with(array(stepKeys(OPEN)), "steps").with(SKIPPED, LATER_REPORT_KEYS.toArray(String[]::new));

    private Schema() {}

    /** With the keys that tell what a vehicle has done. */
    static ObjectShape reporting(ObjectShape vehicle) {
        return vehicle.with(array(STEP), "steps")
                .withLater(located(STRICT).with(NUMBER, "time"), "free")
                .withLater(IDS, "aboard");
    }

    static ObjectShape located(ObjectShape owner) {
        return owner.with(NUMBERS, "location").with(NUMBER, "location_index");
    }

    private static ObjectShape request(ObjectShape owner) {
        return owner.with(IDS, "skills")
                .with(NUMBER, "priority")
                .withLater(NUMBER, "prize", "release_time")
                .withLater(NAME, "cargo");
    }

    private static ObjectShape stepKeys(ObjectShape step) {
        return step.with(TEXT, "type").with(LooseShapes.ID, "id", "job");
    }

    private static String[] limits(boolean ofFirstRelease) {
        return Rules.LIMITS.stream()
                .filter(rule -> FIRST_LIMITS.contains(rule.id) == ofFirstRelease)
                .map(rule -> rule.cause)
                .toArray(String[]::new);
    }
}
