package io.github.tandemsolver.formats.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what a workbook stores in a cell into what the cell shows. Times and dates are numbers of days with a format. */
public final class XlsxCells {
    /** The day that Excel counts from, allowing for the 29 February 1900 that it believes in. */
    public static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final LocalDate DAY_ZERO_OF_OLD_MACS = LocalDate.of(1904, 1, 1);
    private static final int SECONDS_PER_DAY = 86_400;
    /** A smaller count of days is a length of time, and a larger one is a date. */
    private static final int FIRST_DATE = 366;

    private static final int LAST_DATE = 2_900_000;
    /** Excel shows no more, and the digits beyond are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    /** The parts of a format that are no codes: quoted text, colours and currencies. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private XlsxCells() {}

    static Cell of(org.dhatim.fastexcel.reader.@Nullable Cell stored, boolean countsFrom1904) {
        if (stored == null) {
            return Cell.EMPTY;
        }
        if (stored.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            String format = LITERALS.matcher(
                            requireNonNullElse(stored.getDataFormatString(), "").toLowerCase(Locale.ROOT))
                    .replaceAll("");
            if (format.matches(".*[ydmhs].*") && value >= 0 && value < LAST_DATE) {
                return Cell.of(timeOf(value, format.contains("h"), countsFrom1904 ? DAY_ZERO_OF_OLD_MACS : DAY_ZERO));
            }
            String digits =
                    BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
            // A format of zeros keeps the leading zeros of a postcode or an order number.
            return new Cell(
                    format.matches("0+") && digits.matches("\\d+")
                            ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                            : digits,
                    true);
        }
        // Only a spreadsheet program computes formulas. One that it has never seen must not pass for an empty cell.
        boolean isUncomputed = stored.getFormula() != null && stored.getRawValue() == null;
        return Cell.of(
                isUncomputed
                        ? "=" + stored.getFormula()
                        : ESCAPE.matcher(stored.getText())
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private static String timeOf(double days, boolean showsHours, LocalDate dayZero) {
        long seconds = Math.round(days * SECONDS_PER_DAY);
        if (days < FIRST_DATE) {
            return clock(seconds);
        }
        LocalDate date = dayZero.plusDays(seconds / SECONDS_PER_DAY);
        return seconds % SECONDS_PER_DAY == 0 && !showsHours
                ? date.toString()
                : date + " " + clock(seconds % SECONDS_PER_DAY);
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }
}
