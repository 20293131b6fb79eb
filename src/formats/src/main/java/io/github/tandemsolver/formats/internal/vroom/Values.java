package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** VROOM's kinds of values. Times get the fine unit in which VROOM itself computes. */
final class Values {
    /** Hundredths of a second keep a speed factor exact to two digits. */
    static final long TIME_SCALE = 100;

    /** The year 30,000 in milliseconds. A limit or deadline beyond this stands for none. */
    private static final long LARGEST = 1_000_000_000_000_000L;

    /** Unix time in milliseconds, from 2001 to 2286. In seconds it would lie 30,000 years ahead. */
    private static final TimeWindow MILLISECONDS =
            new TimeWindow(1_000_000_000_000L * TIME_SCALE, 9_999_999_999_999L * TIME_SCALE);

    private static final BigDecimal LARGEST_ID = new BigDecimal(Long.toUnsignedString(-1));

    private Values() {}

    static String id(JsonValue value) {
        if (value.isText() && (value.text().isBlank() || value.text().chars().anyMatch(Character::isISOControl))) {
            throw value.badValue("is no id", "write one line of text");
        }
        return value.isText()
                ? value.text().strip()
                : value.whole(LARGEST_ID, "keep the long id in the description").toString();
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

    static long time(JsonValue value) {
        return value.scaled(TIME_SCALE, LARGEST, "give it in seconds");
    }

    /** People write the largest number that their language has for "no limit". */
    static long limit(JsonValue value, long scale) {
        return value.exceeds(Math.min(LARGEST, Request.NO_LIMIT / scale - 1))
                ? Request.NO_LIMIT
                : value.scaled(scale, LARGEST, "leave it out");
    }

    /** To six decimals. */
    static BigDecimal price(JsonValue value) {
        return BigDecimal.valueOf(value.scaled(1_000_000, (long) Limits.MAGNITUDE, "use a coarser unit"), 6);
    }

    /** A sum of money, in the engine's units. */
    static long cost(JsonValue value, Scales scales) {
        return price(value)
                .multiply(BigDecimal.valueOf(scales.cost()))
                .setScale(0, RoundingMode.HALF_UP)
                .min(BigDecimal.valueOf(Request.NO_LIMIT))
                .longValueExact();
    }

    static long timeLimit(JsonValue value) {
        return limit(value, TIME_SCALE);
    }

    static boolean opensInMilliseconds(TimeWindow window) {
        return window.open() >= MILLISECONDS.open() && window.open() <= MILLISECONDS.close();
    }

    static TimeWindow window(JsonValue value, Terms terms) {
        if (value.items().size() != 2) {
            throw value.error(
                    "A time window needs 2 values, but has " + value.items().size() + ".", "write [start, end]");
        }
        long open = terms.time(value.items().get(0));
        long close = terms.timeLimit(value.items().get(1));
        if (close < open) {
            throw value.error(
                    "The time window ("
                            + Words.number(value.items().get(0).exact().doubleValue()) + " to "
                            + Words.number(value.items().get(1).exact().doubleValue()) + ") closes before it opens.",
                    "swap the two");
        }
        return new TimeWindow(open, close);
    }

    /** None means any time. */
    static List<TimeWindow> windows(JsonValue owner, Terms terms) {
        return owner.items("time_windows").stream()
                .map(window -> window(window, terms))
                .toList();
    }

    static String[] skills(JsonValue owner) {
        return owner.items("skills").stream()
                .map(skill -> skill.isText()
                        ? skill.text().strip().toLowerCase(Locale.ROOT)
                        : skill.whole(LARGEST_ID, "number the skills").toString())
                .toArray(String[]::new);
    }
}
