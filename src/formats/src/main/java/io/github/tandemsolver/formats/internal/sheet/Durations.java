package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.table.Cell;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time, as seconds. */
final class Durations {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?(?: ?h)?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d{1,4}) ?(?:h|hrs?|hours?) ?([0-5]?\\d) ?(?:m|mins?|minutes?)?");
    private static final int MINUTES_PER_DAY = 1440;

    private Durations() {}

    /** A bare number is minutes. */
    static BigDecimal of(Cell cell, Column column, Numerals numerals) {
        return of(cell, column, numerals, 0);
    }

    /** No vehicle works for only 24 minutes, so a bare number up to that is hours. */
    static BigDecimal ofWorkingTime(Cell cell, Column column, Numerals numerals) {
        return of(cell, column, numerals, 24);
    }

    private static BigDecimal of(Cell cell, Column column, Numerals numerals, int mostBareHours) {
        Matcher clock = CLOCK.matcher(cell.plain());
        Matcher spelt = HOURS_AND_MINUTES.matcher(cell.plain());
        if (clock.matches()) {
            long seconds = 3600 * Long.parseLong(clock.group(1)) + 60 * Long.parseLong(clock.group(2));
            return BigDecimal.valueOf(
                    clock.group(3) != null
                            ? seconds + Long.parseLong(clock.group(3))
                            : column.note().matches("m+:s+") ? seconds / 60 : seconds);
        } else if (spelt.matches()) {
            return BigDecimal.valueOf(3600 * Long.parseLong(spelt.group(1)) + 60 * Long.parseLong(spelt.group(2)));
        }
        Numerals.Quantity length = numerals.quantity(cell);
        String named = length.unit().isEmpty() ? column.unit().map(Unit::symbol).orElse("") : length.unit();
        if (named.isEmpty() && length.value().doubleValue() > MINUTES_PER_DAY) {
            throw new BadValue(
                    "would be more than a day in minutes", "name its unit in the header, such as (s) for seconds");
        }
        Unit unit = named.isEmpty()
                ? (length.value().doubleValue() <= mostBareHours ? Unit.HOUR : Unit.MINUTE)
                : Unit.named(named.equals("m") ? "min" : named)
                        .filter(found -> found.measure() == Unit.Measure.TIME)
                        .orElseThrow(() -> new BadValue("is no length of time", "write it as 15 min or as 1:30"));
        return length.value().multiply(unit.size());
    }
}
