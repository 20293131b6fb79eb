package io.github.tandemsolver.engine.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;

/** The names and units of an instance's file, for messages. */
public interface Wording {
    enum Unit {
        COUNT,
        MOMENT,
        DURATION,
        DISTANCE,
        AMOUNT
    }

    String of(long value, Unit unit);

    String name(Stop stop);

    /** "its shift ends", or what the file's format calls that. */
    String endOfShift();

    default String stop(Violation violation) {
        return name(requireNonNull(violation.stop()));
    }

    default String partner(Violation violation) {
        Stop stop = requireNonNull(violation.stop());
        return name(
                stop.kind() == Stop.Kind.PICKUP
                        ? stop.request().last()
                        : stop.request().first());
    }
}
