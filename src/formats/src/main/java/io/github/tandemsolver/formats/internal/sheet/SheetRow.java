package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.table.Cell;
import io.github.tandemsolver.formats.internal.table.TableRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values of one order or vehicle. A value that is wrong is noted among the faults, and then counts as absent. */
final class SheetRow {
    private static final int LONGEST_ID = 200;
    private static final Pattern NOTHING = Pattern.compile("-|n/a|null|none");

    final Sheet sheet;
    final Numerals numerals;
    private final TableRow row;
    private final Faults faults;

    SheetRow(Sheet sheet, TableRow row, Numerals numerals, Faults faults) {
        this.sheet = sheet;
        this.row = row;
        this.numerals = numerals;
        this.faults = faults;
    }

    static List<SheetRow> allOf(Sheet sheet, Faults faults) {
        Numerals numerals = new Numerals(sheet);
        return sheet.rows.stream()
                .map(row -> new SheetRow(sheet, row, numerals, faults))
                .toList();
    }

    int number() {
        return row.number();
    }

    String place() {
        return sheet.table.place() + ", row " + row.number();
    }

    Cell cell(Column column) {
        return row.cell(column.index());
    }

    /** People write a dash or "none" where a rule does not apply. */
    boolean has(String name) {
        return sheet.column(name)
                .map(this::cell)
                .filter(cell ->
                        !cell.isEmpty() && !NOTHING.matcher(cell.plain()).matches())
                .isPresent();
    }

    <T> Optional<T> get(String name, BiFunction<Cell, Column, T> reader) {
        return has(name) ? get(sheet.column(name).orElseThrow(), reader) : Optional.empty();
    }

    <T> Optional<T> get(Column column, BiFunction<Cell, Column, T> reader) {
        try {
            return cell(column).isEmpty() ? Optional.empty() : Optional.of(reader.apply(cell(column), column));
        } catch (BadValue bad) {
            refuse(column, bad.fault, bad.remedy);
            return Optional.empty();
        }
    }

    void refuse(String name, String fault, String remedy) {
        refuse(sheet.column(name).orElseThrow(), fault, remedy);
    }

    void refuse(Column column, String fault, String remedy) {
        faults.add(sheet.table, row.number(), column, cell(column), new BadValue(fault, remedy));
    }

    /** The row's number stands in if the sheet has no ids. */
    String id() {
        Optional<Column> column = sheet.column("id").filter(sheet::hasValues);
        String id = column.map(own ->
                        cell(own).text().replaceAll("\\s+", " ").replaceFirst(sheet.hasWholeIds ? "\\.0$" : "$", ""))
                .orElse(Integer.toString(row.number()));
        if (id.isEmpty() || id.length() > LONGEST_ID) {
            refuse(
                    "id",
                    id.isEmpty() ? "is missing" : "has more than the limit of " + LONGEST_ID + " characters",
                    "give each row a short id of its own");
        }
        return id;
    }

    Optional<String> text(String name) {
        return get(name, (cell, column) -> cell.text());
    }

    /** Words with commas or semicolons between them, in lower case. */
    List<String> words(String name) {
        return get(
                        name,
                        (cell, column) ->
                                Cell.of(cell.text().replace('\n', ';')).plain())
                .stream()
                .flatMap(list -> Stream.of(list.split("[,;|]", -1)))
                .map(word -> word.strip().replaceFirst("\\.$", ""))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    Optional<Integer> whole(String name, int least, int most) {
        return get(name, (cell, column) -> numerals.whole(cell, least, most));
    }

    Optional<BigDecimal> money(String name) {
        return get(name, (cell, column) -> numerals.money(cell));
    }

    Optional<BigDecimal> duration(String name) {
        return get(name, (cell, column) -> Durations.of(cell, column, numerals));
    }

    Optional<BigDecimal> workingTime(String name) {
        return get(name, (cell, column) -> Durations.ofWorkingTime(cell, column, numerals));
    }

    Optional<Boolean> flag(String name) {
        return get(name, (cell, column) -> {
            if (!cell.plain().matches("(yes|y|true|1|x|ja|oui|wahr|vrai|no|n|false|0|nein|non|falsch|faux)\\.?")) {
                throw new BadValue("is neither yes nor no", "write one of the two");
            }
            return !cell.plain().matches("[nf0].*");
        });
    }

    /** A comma in a value that has no quotes moves all later values to the right. */
    void checkWidth() {
        if (sheet.table.isCsv() && row.cells().size() > sheet.headerWidth) {
            Column beyond = Column.of(sheet.headerWidth, Cell.EMPTY, Cell.EMPTY);
            if (!cell(beyond).isEmpty() || !sheet.hasTrailingSeparators) {
                refuse(
                        beyond,
                        "stands beyond the last header",
                        "put quotes around a value that contains the separator, or give the column a header");
            }
        }
    }
}
