package io.github.tandemsolver.engine.api;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Turns the bounds that users give into windows. Values of {@code java.time} become seconds. */
final class Times {
    private Times() {}

    static TimeWindow window(long open, long close, String owner) {
        if (close < open) {
            throw swapped(open, close, owner);
        }
        return new TimeWindow(
                open == Long.MIN_VALUE ? 0 : Checks.inRange(open, "opening time", owner),
                Checks.inRange(Math.min(close, Checks.LARGEST), "closing time", owner));
    }

    /** Rounds inwards, so that what is on time in whole seconds is on time by the given values too. */
    static TimeWindow window(@Nullable Temporal open, @Nullable Temporal close, String owner) {
        Duration from = open == null ? Duration.ZERO : sinceEpoch(open, owner);
        Duration to = close == null ? Duration.ofSeconds(Checks.LARGEST) : sinceEpoch(close, owner);
        if (open != null && close != null && to.compareTo(from) < 0) {
            throw swapped(open, close, owner);
        }
        long first = Math.max(0, seconds(from));
        return new TimeWindow(first, Math.max(first, to.toSeconds()));
    }

    /** Rounds up. */
    static long seconds(Duration duration) {
        return duration.plusNanos(999_999_999).toSeconds();
    }

    private static Duration sinceEpoch(Temporal time, String owner) {
        if (time instanceof LocalTime clock) {
            return Duration.ofNanos(clock.toNanoOfDay());
        }
        Temporal instant = time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : time;
        if (!instant.isSupported(ChronoField.INSTANT_SECONDS)) {
            throw new IllegalArgumentException(
                    "The time (%s) of %s is no moment.\nMaybe use a LocalDateTime, a LocalTime or an Instant."
                            .formatted(time, owner));
        }
        return Duration.ofSeconds(
                instant.getLong(ChronoField.INSTANT_SECONDS), instant.getLong(ChronoField.NANO_OF_SECOND));
    }

    private static IllegalArgumentException swapped(Object open, Object close, String owner) {
        return new IllegalArgumentException(
                "For %s, the time window (%s, %s) closes before it opens.\nMaybe swap the two."
                        .formatted(owner, open, close));
    }
}
