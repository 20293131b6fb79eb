package io.github.tandemsolver.formats.internal.sheet;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.formats.internal.table.Cell;
import io.github.tandemsolver.formats.internal.table.XlsxCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day, a date or both, as one cell has them.
 *
 * @param seconds since midnight; {@link #NO_TIME} for a date alone
 * @param offset from UTC in seconds, if the cell names one
 */
record WrittenTime(
        @Nullable WrittenDate date, long seconds, @Nullable Integer offset) {
    static final long NO_TIME = -1;
    static final int DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile(
            "(?:(?<date>.+?)(?:,? |t|, ?))??(?<hour>\\d{1,3})(?:(?::|h)(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:\\.\\d+)?)?)?"
                    + " ?(?<word>[ap]\\.? ?m\\.?|h|hrs|uhr)? ?(?<zone>z|utc|[-+]\\d\\d:?\\d\\d)?");
    private static final Pattern FRACTION_OF_DAY = Pattern.compile("0[.,]\\d+|[4-7]\\d{4}[.,]\\d+");
    private static final Pattern DAY_NUMBER = Pattern.compile("[4-7]\\d{4}");
    private static final Pattern SPAN = Pattern.compile(" ?- ?| to | bis | until ");
    private static final int LONGEST = 100;
    private static final int LAST_HOUR = 47;

    static WrittenTime of(Cell cell, Column column) {
        String text = cell.plain();
        Optional<Unit> unit = column.unit().filter(named -> named.measure() == Unit.Measure.TIME);
        if (unit.isPresent()
                && text.matches("\\d{1,9}([.,]\\d+)?")
                && (!unit.get().equals(Unit.HOUR) || text.length() < 3)) {
            return new WrittenTime(
                    null,
                    Math.round(Double.parseDouble(text.replace(',', '.'))
                            * unit.get().size().doubleValue()),
                    null);
        }
        if (column.words().contains("date") && DAY_NUMBER.matcher(text).matches()) {
            return new WrittenTime(WrittenDate.of(XlsxCells.DAY_ZERO.plusDays(Long.parseLong(text))), NO_TIME, null);
        }
        return parse(text)
                .orElseThrow(
                        () -> new BadValue(
                                "is no time or date that Tandem knows",
                                "write it as 8:30, 8:30 AM or 2026-03-02 8:30, or rename the column if it means something else"));
    }

    /** Windows such as {@code 8:00-12:00; 14:00-16:00}, as their starts and ends in turn. A single time is both. */
    static List<WrittenTime> spans(Cell cell) {
        List<WrittenTime> ends = new ArrayList<>();
        for (String span :
                Cell.of(cell.text().replace('\n', ';')).plain().split(" ?(;|,(?= ?\\d{1,2}[:h -])|&| and ) ?", -1)) {
            ends.addAll(span(span)
                    .orElseThrow(() -> new BadValue(
                            "is no time window that Tandem knows",
                            "write it as 8:00-12:00, with semicolons between several")));
        }
        return ends;
    }

    private static Optional<List<WrittenTime>> span(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        for (Matcher dash = SPAN.matcher(text); dash.find(); ) {
            Optional<WrittenTime> from = parse(text.substring(0, dash.start()));
            Optional<WrittenTime> to = parse(text.substring(dash.end()));
            if (from.isPresent() && to.isPresent()) {
                // In "1-3 pm", the afternoon is meant for both.
                boolean sharesAfternoon =
                        text.matches("[^ap]*p\\.? ?m\\.?") && from.get().seconds + DAY / 2 <= to.get().seconds;
                return Optional.of(List.of(
                        new WrittenTime(
                                from.get().date,
                                from.get().seconds + (sharesAfternoon ? DAY / 2 : 0),
                                from.get().offset),
                        to.get()));
            }
        }
        return parse(text).map(time -> List.of(time, time));
    }

    private static Optional<WrittenTime> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        if (FRACTION_OF_DAY.matcher(text).matches()) {
            // A spreadsheet's own number for a time, which shows once a cell has lost its format.
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * DAY / 60) * 60;
            return Optional.of(new WrittenTime(
                    seconds < DAY ? null : WrittenDate.of(XlsxCells.DAY_ZERO.plusDays(seconds / DAY)),
                    seconds % DAY,
                    null));
        }
        return WrittenDate.parse(text)
                .map(date -> new WrittenTime(date, NO_TIME, null))
                .or(() -> onClock(text));
    }

    private static Optional<WrittenTime> onClock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        Optional<WrittenDate> date = Optional.ofNullable(clock.group("date")).flatMap(WrittenDate::parse);
        String word = requireNonNullElse(clock.group("word"), "");
        boolean hasTwelveHours = word.contains("m");
        int hour = Integer.parseInt(clock.group("hour"));
        String zone = clock.group("zone");
        if ((date.isEmpty() && (clock.group("date") != null || (zone != null && zone.startsWith("-"))))
                || hour > (hasTwelveHours ? 12 : clock.group("minute") == null ? 24 : LAST_HOUR)) {
            return Optional.empty();
        }
        hour = hasTwelveHours ? hour % 12 + (word.startsWith("p") ? 12 : 0) : hour;
        return Optional.of(new WrittenTime(
                date.orElse(null),
                3600L * hour + 60L * part(clock, "minute") + part(clock, "second"),
                zone == null ? null : offsetOf(zone)));
    }

    private static int part(Matcher clock, String name) {
        return Integer.parseInt(requireNonNullElse(clock.group(name), "0"));
    }

    private static int offsetOf(String zone) {
        int digits = zone.matches("z|utc") ? 0 : Integer.parseInt(zone.replace(":", ""));
        return 3600 * (digits / 100) + 60 * (digits % 100);
    }
}
