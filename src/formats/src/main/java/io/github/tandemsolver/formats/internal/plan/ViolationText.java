package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.rule.Wording;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.io.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A broken rule as a sentence, in the ids and units of the instance's file. */
public final class ViolationText implements Wording {
    private final Contents contents;
    private final boolean isDispatch;

    private ViolationText(Contents contents) {
        this.contents = contents;
        isDispatch = contents.isDispatch();
    }

    public static String of(Contents contents, Violation violation) {
        return (contents.hasTextIds() ? "The vehicle (%s) %s." : "Vehicle %s %s.")
                .formatted(
                        violation.vehicle().id(),
                        Rules.of(violation.rule()).describe(violation, new ViolationText(contents)));
    }

    @Override
    public String of(long value, Unit unit) {
        Scales scales = contents.scales();
        if (contents.notation().sheets() != null && unit == Unit.MOMENT) {
            return ClockTime.text(value / scales.time());
        }
        if (contents.notation().sheets() != null && unit == Unit.DURATION && value >= 60 * scales.time()) {
            return Math.round(value / (60.0 * scales.time())) + " min";
        }
        return switch (unit) {
            case COUNT -> Long.toString(value);
            case MOMENT -> number(value, scales.time());
            case DURATION ->
                number(value, scales.time())
                        + (!isDispatch ? "" : contents.notation().secondsPerTime() == 1 ? " s" : " ms");
            case DISTANCE -> number(value, scales.distance()) + (isDispatch ? " m" : "");
            case AMOUNT -> number(value, scales.amount());
        };
    }

    @Override
    public String name(Stop stop) {
        if (contents.hasTextIds()) {
            return "the " + Words.activity(stop) + " (" + stop.id() + ")";
        }
        return (stop.isReload()
                        ? "reload"
                        : StopFields.namedKindOf(stop) == Stop.Kind.SINGLE && !isDispatch
                                ? "customer"
                                : Words.type(StopFields.namedKindOf(stop)))
                + " " + stop.id();
    }

    @Override
    public String endOfShift() {
        return isDispatch ? "its shift ends" : "the depot closes";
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
