package io.github.tandemsolver.electricformats.internal;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.io.ElectricDetector;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the row in which Goossens and Hiemstra give an instance. Columns go by position. */
public final class CsvSheet {
    private static final int FIXED = ElectricDetector.FIXED_COLUMNS;
    private static final int LONGEST_NUMBER = 64;
    private static final List<String> LETTERS = List.of("n", "T", "K", "Q", "D", "e", "g", "t");
    private static final Set<String> UNLIMITED = Set.of("", "inf", "infinity", "none", "na", "n/a", "nan", "-");
    private static final Pattern PADDING = Pattern.compile("^[\\h\\x1a]++|(?<![\\h\\x1a])[\\h\\x1a]++$");

    private final Row row;
    private final char separator;
    private final List<String> cells = new ArrayList<>();

    private CsvSheet(Row row) {
        this.row = row;
        String line = row.text();
        separator = (char) ";\t, "
                .chars()
                .filter(mark -> line.strip().indexOf(mark) >= 0)
                .findFirst()
                .orElse(',');
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(PADDING.matcher(cell).replaceAll(""));
                }
                cell.setLength(0);
            } else if (line.charAt(at) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(at));
            }
        }
    }

    public static Sheet read(Source source, Text text) {
        Rows rows = new Rows(source, text.reader());
        Row data = nextData(rows);
        if (data == null) {
            throw source.error("The file has a header, but no row of numbers.", "it was cut short; copy it again");
        }
        Row second = nextData(rows);
        if (second != null) {
            throw second.error(
                    "This is a second instance, but a file holds one.", "save each row in a file of its own");
        }
        return new CsvSheet(data).sheet(source);
    }

    /** A header may number its columns of coordinates, but has no number where the fleet's are. */
    private static @Nullable Row nextData(Rows rows) {
        Row row = rows.next();
        while (row != null && (row.size() < 3 || !row.isMostlyNumbers() || isHeader(row))) {
            checkOrder(row);
            row = rows.next();
        }
        return row;
    }

    /** A header with the paper's letters in another order would be misread without a word. */
    private static void checkOrder(Row header) {
        List<String> names =
                IntStream.range(0, header.size()).mapToObj(header::field).toList();
        if (names.containsAll(LETTERS) && Collections.indexOfSubList(names, LETTERS) < 0) {
            throw header.error(
                    "The columns from the fourth on must be " + String.join(", ", LETTERS) + ".",
                    "put them in that order");
        }
    }

    private static boolean isHeader(Row row) {
        return IntStream.range(0, Math.min(row.size(), FIXED - 2))
                .allMatch(i -> Character.isLetter(row.field(i).charAt(0)));
    }

    private Sheet sheet(Source source) {
        int count = (int) whole(3, "number of requests n", 1, ElectricProblem.MAX_REQUESTS);
        int firstDeadline = FIXED + 4 * count;
        int width = firstDeadline + count;
        if (cells.size() == firstDeadline) {
            source.warn("The row ends before the deadlines, so there are none.");
        } else if (cells.size() < width || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw row.error(
                    "The row has " + cells.size() + " values, but " + count + " requests need " + width + ".",
                    "correct n, or see the columns in docs/electric.md");
        }
        Sheet.Fleet fleet = new Sheet.Fleet(
                (int) whole(5, "number of vehicles K", 1, Sheet.MOST_VEHICLES),
                whole(6, "capacity Q", 0, Limits.MAGNITUDE),
                number(7, "battery D", 0, Limits.MAGNITUDE),
                number(8, "consumption e", 0, Sheet.LARGEST),
                number(9, "recharge rate g", 1 / Sheet.LARGEST, Limits.MAGNITUDE),
                number(10, "time per distance t", 0, Sheet.LARGEST),
                number(4, "driving limit T", 0, Limits.MAGNITUDE));
        List<Point> points = IntStream.rangeClosed(0, 2 * count)
                .mapToObj(i -> new Point(coordinate(FIXED - 2 + 2 * i), coordinate(FIXED - 1 + 2 * i)))
                .toList();
        List<Sheet.Order> orders = IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Sheet.Order(Integer.toString(i), i, count + i, 1, deadline(firstDeadline + i - 1)))
                .toList();
        return new Sheet(fleet, 0, orders, points, List.of(), List.of(), true);
    }

    private double deadline(int column) {
        boolean none = column >= cells.size()
                || UNLIMITED.contains(cells.get(column).toLowerCase(Locale.ROOT))
                || parse(cells.get(column)) == -1;
        return none ? Sheet.NONE : number(column, "deadline", 0, Sheet.NONE);
    }

    private double coordinate(int column) {
        return number(column, "coordinate", -Sheet.LARGEST, Sheet.LARGEST);
    }

    private long whole(int column, String name, double least, double most) {
        double value = number(column, name, least, most);
        if (value != Math.rint(value)) {
            throw badValue(column, name, "must be a whole number", "round it");
        }
        return (long) value;
    }

    private double number(int column, String name, double least, double most) {
        if (column >= cells.size()) {
            throw row.error("The row ends before the " + name + ".", "it was cut short; copy it again");
        }
        double value = parse(cells.get(column));
        if (Double.isNaN(value)) {
            throw badValue(
                    column, name, "must be a number", "write it with a decimal point and no thousands separator");
        }
        if (value < least || value > most) {
            String bound = value < least ? "at least " + Words.number(least) : "at most " + Words.number(most);
            throw badValue(column, name, "must be " + bound, "correct a typing error");
        }
        return value;
    }

    private double parse(String cell) {
        // Where commas don't separate, spreadsheets write them for decimal points.
        String number = separator == ',' ? cell : cell.replace(',', '.');
        try {
            return cell.length() > LONGEST_NUMBER
                    ? Double.NaN
                    : new BigDecimal(number.replace('\u2212', '-')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private InputException badValue(int column, String name, String fault, String remedy) {
        return row.error(
                "The " + name + " (" + Words.quote(cells.get(column)) + ") in column " + (column + 1) + " " + fault
                        + ".",
                remedy);
    }
}
