package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.json.LooseShapes;
import io.github.tandemsolver.formats.internal.json.ObjectShape;
import io.github.tandemsolver.formats.internal.json.Shape;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;

/** The {@code options} that clients of vroom-express put into their input. */
public final class ExpressOptions {
    private static final Shape OPTIONS =
            ObjectShape.OPEN.with(Shape.NUMBER, "l").with(LooseShapes.FLAG_OR_BIT, "c");

    /** PHP writes an empty object as an empty array. */
    private static final Shape INPUT = ObjectShape.OPEN.with(LooseShapes.objectOrEmptyArray(OPTIONS), "options");

    private ExpressOptions() {}

    /** The time limit, if there is one. Refuses what is not JSON, and plan mode. */
    public static Optional<Duration> limit(Source source, InputStream bytes) {
        Optional<JsonValue> options = source.read(bytes, text -> {
            if (text.jsonStart() < 0) {
                throw source.error("This is no JSON object.", "post other formats to /route-plans");
            }
            return JsonInput.read(source, text, INPUT).find("options");
        });
        options.flatMap(given -> given.find("c")).filter(JsonValue::isTrue).ifPresent(planMode -> {
            throw planMode.error("Plan mode is not supported.", "pin the vehicles' steps instead");
        });
        return options.flatMap(given -> given.find("l")).flatMap(seconds -> {
            seconds.notNegative("give it in seconds");
            return limit(seconds);
        });
    }

    /** At least a millisecond, and at most a year. Zero means none, as in vroom-express. */
    static Optional<Duration> limit(JsonValue seconds) {
        long millis = Math.round(1000 * seconds.exact().doubleValue());
        return seconds.exact().signum() == 0
                ? Optional.empty()
                : Optional.of(Duration.ofMillis(
                        Math.max(1, Math.min(millis, Duration.ofDays(365).toMillis()))));
    }
}
