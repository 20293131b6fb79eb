package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.table.Cell;
import io.github.tandemsolver.formats.internal.table.TableRow;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts the times of all sheets on one clock. Without dates that is seconds since midnight. With dates it is Unix time, with the
 * local clock taken for UTC. One date, such as 13/4/2026, can tell how all others are written.
 */
final class Calendar {
    private static final Pattern TIMES = Pattern.compile("(.* )?(from|to|window|date|due)( 2)?|release time");

    private final Set<WrittenDate> dates = new HashSet<>();
    private final Set<LocalDate> days = new TreeSet<>();
    private boolean mayBeDayFirst = true;
    private boolean mayBeMonthFirst = true;
    /** Times with other offsets are converted to the first. */
    private @Nullable Integer offset;

    Calendar(List<Sheet> sheets, Source source) {
        for (Sheet sheet : sheets) {
            sheet.known().forEach((name, column) -> {
                if (TIMES.matcher(name).matches()) {
                    survey(sheet, column, name.endsWith("window"));
                }
            });
        }
        if (isOneUnclearDay()) {
            WrittenDate date = dates.iterator().next();
            source.warn("The date may be " + date.dayFirst() + " or " + date.monthFirst()
                    + ", so the plan has times without a date. Write it in one of these ways to keep it.");
        } else {
            dates.forEach(date -> dayOf(date).ifPresent(days::add));
        }
    }

    /** When a vehicle without a shift can leave. */
    long start() {
        return days.isEmpty() ? 0 : WrittenTime.DAY * days.iterator().next().toEpochDay();
    }

    boolean hasSeveralDays() {
        return days.size() > 1;
    }

    /**
     * @param rowDate the date of a time that has none of its own
     * @param isEnd whether a date alone stands for the end of its day
     */
    long secondsOf(WrittenTime time, @Nullable WrittenDate rowDate, boolean isEnd) {
        WrittenDate date = time.date() != null ? time.date() : rowDate;
        if (date == null && hasSeveralDays()) {
            throw new BadValue(
                    "has no date, but the sheets have several",
                    "give the row a date, or rename a column of dates that are not days of the plan");
        }
        long midnight = date == null || isOneUnclearDay()
                ? start()
                : WrittenTime.DAY
                        * dayOf(date)
                                .orElseThrow(
                                        () -> new BadValue(
                                                mayBeDayFirst
                                                        ? "may have its day or its month first"
                                                        : "is among dates with the day first and dates with the month first",
                                                "write dates as 2026-03-02, or end the header with (dd/mm/yyyy) or (mm/dd/yyyy)"))
                                .toEpochDay();
        if (time.seconds() == WrittenTime.NO_TIME) {
            return midnight + (isEnd ? WrittenTime.DAY - 1 : 0);
        }
        return Math.max(
                0, midnight + time.seconds() + (time.offset() == null || offset == null ? 0 : offset - time.offset()));
    }

    private void survey(Sheet sheet, Column column, boolean hasSpans) {
        mayBeDayFirst &= !column.note().matches("m[a-z]*\\W+d.*");
        mayBeMonthFirst &= !column.note().matches("d[a-z]*\\W+m.*");
        for (TableRow row : sheet.rows) {
            for (WrittenTime time : timesIn(row.cell(column.index()), column, hasSpans)) {
                offset = offset == null ? time.offset() : offset;
                WrittenDate date = time.date();
                if (date != null) {
                    dates.add(date);
                    mayBeDayFirst &= date.dayFirst() != null;
                    mayBeMonthFirst &= date.monthFirst() != null;
                }
            }
        }
    }

    private static List<WrittenTime> timesIn(Cell cell, Column column, boolean hasSpans) {
        try {
            return cell.isEmpty()
                    ? List.of()
                    : hasSpans ? WrittenTime.spans(cell) : List.of(WrittenTime.of(cell, column));
        } catch (BadValue reportedWithItsRow) {
            return List.of();
        }
    }

    /** The plan is the same on either day then. */
    private boolean isOneUnclearDay() {
        return dates.size() == 1 && dayOf(dates.iterator().next()).isEmpty() && mayBeDayFirst;
    }

    private Optional<LocalDate> dayOf(WrittenDate date) {
        return Optional.ofNullable(
                Objects.equals(date.dayFirst(), date.monthFirst()) || (mayBeDayFirst && !mayBeMonthFirst)
                        ? date.dayFirst()
                        : mayBeMonthFirst && !mayBeDayFirst ? date.monthFirst() : null);
    }
}
