package io.github.tandemsolver.formats.internal.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the times of a stop, a shift or a break. Their columns are called from, to, window and date, perhaps after a qualifier. */
final class Windows {
    /** So large that the JSON's reader takes it for no limit. */
    static final long NEVER = 10_000_000_000_000_000L;

    private final SheetRow row;
    private final Calendar calendar;
    private final UnaryOperator<String> columnFor;
    private final @Nullable WrittenDate date;

    /** @param columnFor gives the sheet's name for {@code from} and the others */
    Windows(SheetRow row, Calendar calendar, UnaryOperator<String> columnFor) {
        this.row = row;
        this.calendar = calendar;
        this.columnFor = columnFor;
        date = row.get(row.has(columnFor.apply("date")) ? columnFor.apply("date") : "date", (cell, column) -> {
                    WrittenTime time = WrittenTime.of(cell, column);
                    if (time.date() == null) {
                        throw new BadValue("is no date", "write it as 2026-03-02");
                    }
                    calendar.secondsOf(time, null, false);
                    return time.date();
                })
                .orElse(null);
    }

    /** Pairs of a start and an end, in order. None means any time. */
    List<List<Long>> read() {
        List<List<Long>> windows = new ArrayList<>();
        for (String suffix : List.of("", " 2")) {
            String from = columnFor.apply("from" + suffix);
            String to = columnFor.apply("to" + suffix);
            if (row.has(from) || row.has(to)) {
                between(from, to).ifPresent(windows::add);
            }
        }
        row.get(columnFor.apply("window"), (cell, column) -> spans(WrittenTime.spans(cell)))
                .ifPresent(windows::addAll);
        if (windows.isEmpty() && date != null && calendar.hasSeveralDays()) {
            WrittenTime day = new WrittenTime(date, WrittenTime.NO_TIME, null);
            windows.add(window(day, day));
        }
        windows.sort(Comparator.comparing(window -> window.get(0)));
        return windows;
    }

    Optional<Long> moment(String name, boolean isEnd) {
        return row.get(name, (cell, column) -> calendar.secondsOf(WrittenTime.of(cell, column), date, isEnd));
    }

    private Optional<List<Long>> between(String from, String to) {
        Optional<WrittenTime> start = row.get(from, WrittenTime::of);
        Optional<WrittenTime> end = row.get(to, WrittenTime::of);
        if (start.isPresent() && end.isPresent()) {
            return row.get(to, (cell, column) -> window(start.get(), end.get()));
        }
        // On a plan of several days, a window that is open on one side still keeps to its date.
        Optional<WrittenTime> day = Optional.ofNullable(calendar.hasSeveralDays() ? date : null)
                .map(own -> new WrittenTime(own, WrittenTime.NO_TIME, null));
        return start.isPresent()
                ? moment(from, false)
                        .map(open -> List.of(
                                open,
                                day.map(own -> calendar.secondsOf(own, null, true))
                                        .filter(close -> close >= open)
                                        .orElse(NEVER)))
                : end.flatMap(given -> moment(to, true))
                        .map(close -> List.of(
                                day.map(own -> calendar.secondsOf(own, null, false))
                                        .filter(open -> open <= close)
                                        .orElse(calendar.start()),
                                close));
    }

    private List<List<Long>> spans(List<WrittenTime> ends) {
        return IntStream.range(0, ends.size() / 2)
                .mapToObj(span -> window(ends.get(2 * span), ends.get(2 * span + 1)))
                .toList();
    }

    private List<Long> window(WrittenTime from, WrittenTime to) {
        long open = calendar.secondsOf(from, date != null ? date : to.date(), false);
        long close = calendar.secondsOf(to, from.date() != null ? from.date() : date, true);
        boolean endsAtMidnight = to.seconds() == 0 && to.date() == null;
        if (close < open && !endsAtMidnight) {
            throw new BadValue(
                    "ends a time window before it starts",
                    "swap the two times; for 2:00 on the next day, write 26:00 or give dates");
        }
        return List.of(open, endsAtMidnight ? close + WrittenTime.DAY : close);
    }
}
