package io.github.tandemsolver.formats.internal.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as it reads with the day first, and with the month first. The two differ only for the likes of 3/4/2026. */
record WrittenDate(@Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)[-. ]+([a-z]{3})[a-z]*[-., ]+(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([a-z]{3})[a-z]*\\.? (\\d\\d?),? (\\d{4})");

    /** Earlier moments could not be told from seconds since midnight. */
    private static final int FIRST_YEAR = 1974;

    static WrittenDate of(LocalDate date) {
        return new WrittenDate(date, date);
    }

    static Optional<WrittenDate> parse(String written) {
        String text = WEEKDAY.matcher(written).replaceFirst("");
        Matcher parts = YEAR_LAST.matcher(text);
        if (parts.matches()) {
            Optional<LocalDate> dayFirst = date(parts.group(4), parts.group(3), parts.group(1));
            // No country writes the month first with points.
            Optional<LocalDate> monthFirst =
                    parts.group(2).equals(".") ? dayFirst : date(parts.group(4), parts.group(1), parts.group(3));
            return dayFirst.or(() -> monthFirst)
                    .map(valid -> new WrittenDate(dayFirst.orElse(null), monthFirst.orElse(null)));
        }
        return match(YEAR_FIRST, text, 1, 2, 3)
                .or(() -> match(DAY_AND_NAME, text, 3, 2, 1))
                .or(() -> match(NAME_AND_DAY, text, 3, 1, 2))
                .map(WrittenDate::of);
    }

    private static Optional<LocalDate> match(Pattern pattern, String text, int year, int month, int day) {
        Matcher parts = pattern.matcher(text);
        return parts.matches() ? date(parts.group(year), parts.group(month), parts.group(day)) : Optional.empty();
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(
                            Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
                            month.length() == 3 ? MONTHS.indexOf(month) + 1 : Integer.parseInt(month),
                            Integer.parseInt(day)))
                    .filter(date -> date.getYear() >= FIRST_YEAR);
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
