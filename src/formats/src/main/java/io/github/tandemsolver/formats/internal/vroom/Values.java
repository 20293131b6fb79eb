package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.formats.internal.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** VROOM's kinds of values. Times get the fine unit in which VROOM itself computes. */
final class Values {
    /** Hundredths of a second keep a speed factor exact to two digits. */
    static final long TIME_SCALE = 100;

    /** VROOM's times, distances and costs are unsigned 32-bit numbers. */
    static final long LARGEST = (1L << 32) - 1;

    private static final BigDecimal LARGEST_ID = new BigDecimal(Long.toUnsignedString(-1));

    private Values() {}

    static String id(JsonValue value) {
        return value.whole(LARGEST_ID, "keep the long id in the description").toString();
    }

    /** The object's id, which none of those seen before may have. */
    static String uniqueId(JsonValue object, Map<String, JsonValue> seen) {
        JsonValue value = object.get("id");
        String id = id(value);
        JsonValue earlier = seen.putIfAbsent(id, value);
        if (earlier != null) {
            throw value.badValue("is already the id at " + earlier.place(), "give each its own id");
        }
        return id;
    }

    static long whole(JsonValue value) {
        return value.whole(LARGEST, "use a coarser unit");
    }

    static long time(JsonValue value) {
        return value.whole(LARGEST, "give it in seconds, not milliseconds") * TIME_SCALE;
    }

    static TimeWindow window(JsonValue value) {
        return window(value, Values::time);
    }

    private static TimeWindow window(JsonValue value, ToLongFunction<JsonValue> time) {
        if (value.items().size() != 2) {
            throw value.error(
                    "A time window needs 2 values, but has " + value.items().size() + ".", "write [start, end]");
        }
        long open = time.applyAsLong(value.items().get(0));
        long close = time.applyAsLong(value.items().get(1));
        if (close < open) {
            throw value.error(
                    "The time window ("
                            + Words.number(value.items().get(0).exact().doubleValue()) + " to "
                            + Words.number(value.items().get(1).exact().doubleValue()) + ") closes before it opens.",
                    "swap the two");
        }
        return new TimeWindow(open, close);
    }

    static List<TimeWindow> windows(JsonValue owner) {
        return windows(owner, Values::time);
    }

    static List<TimeWindow> windows(JsonValue owner, ToLongFunction<JsonValue> time) {
        List<JsonValue> windows = owner.items("time_windows");
        if (windows.isEmpty() && owner.has("time_windows")) {
            throw owner.get("time_windows")
                    .error("The list of time windows is empty.", "leave the key out to allow any time");
        }
        return windows.stream().map(window -> window(window, time)).toList();
    }

    static String[] skills(JsonValue owner) {
        return owner.items("skills").stream()
                .map(skill -> Long.toString(whole(skill)))
                .toArray(String[]::new);
    }
}
