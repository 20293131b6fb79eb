package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.json.ObjectShape;
import io.github.tandemsolver.formats.internal.json.Shape;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;

/** The {@code options} that clients of vroom-express put into their input. */
public final class ExpressOptions {
    private static final Shape INPUT =
            ObjectShape.OPEN.with(ObjectShape.OPEN.with(Shape.NUMBER, "l").with(Shape.FLAG, "c"), "options");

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
        return options.flatMap(given -> given.find("l")).map(seconds -> {
            seconds.notNegative("give it in seconds");
            return limit(seconds);
        });
    }

    /** At least a millisecond, and at most a year. */
    static Duration limit(JsonValue seconds) {
        long millis = Math.round(1000 * seconds.exact().doubleValue());
        return Duration.ofMillis(
                Math.max(1, Math.min(millis, Duration.ofDays(365).toMillis())));
    }
}
