package io.github.tandemsolver.formats.internal.plan;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Collectors;

/** A broken rule as a sentence, in the ids and units of the instance's file. */
public final class ViolationText {
    private final Format format;
    private final Scales scales;
    private final String timeUnit;
    private final Violation violation;
    private final Vehicle vehicle;

    public ViolationText(Contents contents, Violation violation) {
        format = contents.format();
        scales = contents.scales();
        timeUnit = format != Format.VROOM ? "" : contents.notation().secondsPerTime() == 1 ? " s" : " ms";
        this.violation = violation;
        vehicle = violation.vehicle();
    }

    public String sentence() {
        return "Vehicle " + vehicle.id() + " " + fault() + ".";
    }

    private String fault() {
        long excess = violation.excess();
        return switch (violation.rule()) {
            case SAME_VEHICLE -> "visits " + name(stop()) + " but not its " + name(partner());
            case PRECEDENCE -> "visits " + name(stop()) + " before its " + name(partner());
            case CAPACITY ->
                "is overloaded by " + number(excess, scales.amount())
                        + (violation.stop() == null ? " at its start" : " after " + name(stop()));
            case TIME_WINDOW ->
                "reaches " + name(stop()) + " late by " + time(excess) + ": it closes at "
                        + number(
                                stop().windows()
                                        .get(stop().windows().size() - 1)
                                        .close(),
                                scales.time());
            case SHIFT_END ->
                "ends late by " + time(excess) + ": " + (format == Format.VROOM ? "its shift ends" : "the depot closes")
                        + " at " + number(vehicle.shift().close(), scales.time());
            case SKILLS ->
                "lacks skills that " + name(stop()) + " needs: "
                        + stop().request().skills().stream()
                                .filter(skill -> !vehicle.skills().contains(skill))
                                .sorted()
                                .collect(Collectors.joining(", "));
            case OWN_RULE -> "breaks a rule of its own";
            case UNDRIVABLE_LEG -> "cannot drive the leg to " + (violation.stop() == null ? "its end" : name(stop()));
            case BREAKS -> "cannot take all its breaks on this route";
            case RIDE_TIME ->
                "exceeds the max_ride_time from " + name(partner()) + " to " + name(stop()) + " by " + time(excess);
            case MAX_STOPS -> "exceeds its max_tasks of " + vehicle.maxStops() + " by " + excess;
            case MAX_TRAVEL_TIME ->
                "exceeds its max_travel_time of " + time(vehicle.maxTravelTime()) + " by " + time(excess);
            case MAX_DISTANCE ->
                "exceeds its max_distance of " + number(vehicle.maxDistance(), scales.distance()) + " m by "
                        + number(excess, scales.distance()) + " m";
        };
    }

    private Stop stop() {
        return requireNonNull(violation.stop());
    }

    private Stop partner() {
        return stop().kind() == Stop.Kind.PICKUP
                ? stop().request().last()
                : stop().request().first();
    }

    private String name(Stop stop) {
        return (stop.kind() == Stop.Kind.SINGLE && format != Format.VROOM ? "customer" : Words.type(stop.kind())) + " "
                + stop.id();
    }

    private String time(long time) {
        return number(time, scales.time()) + timeUnit;
    }

    /** Four decimals, or four digits of a smaller value, so that no excess reads as zero. */
    private static String number(long value, long scale) {
        BigDecimal dividend = BigDecimal.valueOf(value);
        BigDecimal quotient = value < scale
                ? dividend.divide(BigDecimal.valueOf(scale), new MathContext(4))
                : dividend.divide(BigDecimal.valueOf(scale), 4, RoundingMode.HALF_UP);
        return quotient.stripTrailingZeros().toPlainString();
    }
}
