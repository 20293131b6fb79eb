package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.formats.internal.table.CsvWriter;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Seconds as people read them: since midnight, or Unix time if they are too many for that. Both are rounded to minutes. */
final class ClockTime {
    private static final long EARLIEST_UNIX_TIME = 100_000_000;
    private static final long LATEST_UNIX_TIME = 250_000_000_000L;

    private ClockTime() {}

    /** A {@link Duration} since midnight, or a {@link LocalDateTime}. */
    static Object of(long seconds) {
        long rounded = (seconds + 30) / 60 * 60;
        return seconds < EARLIEST_UNIX_TIME || seconds > LATEST_UNIX_TIME
                ? Duration.ofSeconds(rounded)
                : LocalDateTime.ofEpochSecond(rounded, 0, ZoneOffset.UTC);
    }

    static String text(long seconds) {
        return CsvWriter.textOf(of(seconds), ',');
    }
}
