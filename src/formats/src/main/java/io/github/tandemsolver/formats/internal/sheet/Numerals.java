package io.github.tandemsolver.formats.internal.sheet;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.table.Cell;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one sheet, whose decimal mark may be a point or a comma. */
final class Numerals {
    private static final Pattern WITH_UNIT = Pattern.compile(
            "([€$£]?) ?([-+]?[\\d.,][\\d.,' \\u2019]{0,40}?(?:e[-+]?\\d{1,2})?) ?([\\p{L}€$£][\\p{L}3.]*)?");
    /** One mark with three digits after it, which is a decimal mark in some countries and groups thousands in others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,' \\u2019])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+([.,])\\d+");

    /** The marks that the sheet shows to be decimal ones. */
    private final Set<String> decimalMarks = new HashSet<>();

    private final boolean isCommaSeparated;

    /** @param unit empty if the cell names none */
    record Quantity(BigDecimal value, String unit) {}

    Numerals(Sheet sheet) {
        isCommaSeparated = sheet.table.isCsv() && sheet.table.separator() == ',';
        List<Column> numeric = sheet.columns.stream()
                .filter(column -> !sheet.others().contains(column)
                        && !column.equals(sheet.column("id").orElse(null)))
                .toList();
        sheet.rows.stream()
                .flatMap(row -> numeric.stream().map(column -> row.cell(column.index())))
                .filter(cell -> !cell.isNumber())
                .map(cell -> DECIMAL.matcher(cell.text()))
                .filter(number ->
                        number.matches() && !AMBIGUOUS.matcher(number.group()).matches())
                .forEach(number -> decimalMarks.add(number.group(1)));
    }

    /** Not negative. */
    Quantity quantity(Cell cell) {
        Matcher parts = WITH_UNIT.matcher(cell.plain());
        if (!cell.isNumber() && !parts.matches()) {
            throw notANumber();
        }
        BigDecimal value = cell.isNumber()
                ? new BigDecimal(cell.text())
                : valueOf(parts.group(2).strip());
        if (value.signum() < 0) {
            throw new BadValue("is negative", "remove the sign");
        } else if (value.doubleValue() > Limits.MAGNITUDE) {
            throw new BadValue("is beyond the limit of 10^12", "use a coarser unit");
        }
        return new Quantity(value, cell.isNumber() ? "" : parts.group(1) + requireNonNullElse(parts.group(3), ""));
    }

    BigDecimal number(Cell cell) {
        Quantity quantity = quantity(cell);
        if (!quantity.unit.isEmpty()) {
            throw notANumber();
        }
        return quantity.value;
    }

    int whole(Cell cell, int least, int most) {
        BigDecimal value = number(cell);
        if (value.stripTrailingZeros().scale() > 0 || value.doubleValue() < least || value.doubleValue() > most) {
            throw new BadValue("is not a whole number from " + least + " to " + most, "correct it");
        }
        return value.intValue();
    }

    /** In a currency or in none. */
    BigDecimal money(Cell cell) {
        Quantity price = quantity(cell);
        if (!price.unit.isEmpty()
                && Unit.named(price.unit)
                        .filter(unit -> unit.measure() == Unit.Measure.MONEY)
                        .isEmpty()) {
            throw notANumber();
        }
        return price.value;
    }

    private BigDecimal valueOf(String text) {
        Matcher grouped = GROUPED.matcher(text);
        boolean hasGroups =
                grouped.matches() && !(AMBIGUOUS.matcher(text).matches() && isDecimalMark(grouped.group(2), text));
        try {
            return new BigDecimal(
                    hasGroups
                            ? grouped.group(1).replace(grouped.group(2), "")
                                    + (grouped.group(3) == null ? "" : "." + grouped.group(3))
                            : text.replace(',', '.'));
        } catch (NumberFormatException malformed) {
            throw notANumber();
        }
    }

    /** Coordinates that were pasted from a map have points in any country, so points say little about a comma. */
    private boolean isDecimalMark(String mark, String text) {
        if (decimalMarks.equals(Set.of(mark))) {
            return true;
        }
        if (decimalMarks.equals(Set.of(",")) || (decimalMarks.equals(Set.of(".")) && isCommaSeparated)) {
            return false;
        }
        throw new BadValue("may have decimals or thousands", "write " + text.replace(mark, "") + " or " + text + "0");
    }

    private static BadValue notANumber() {
        return new BadValue(
                "is not a number", "write one such as 12.5, or rename the column if it means something else");
    }
}
