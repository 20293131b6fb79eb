package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.table.Cell;
import io.github.tandemsolver.formats.internal.table.Table;
import io.github.tandemsolver.formats.internal.table.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with its header found: which column means what, and which rows hold data. */
final class Sheet {
    private static final int MOST_TITLE_ROWS = 50;
    private static final Pattern TOTAL = Pattern.compile("(grand |sub)?totals?:?|sum:?|summe:?|gesamt:?|totaal:?");

    final Table table;
    final List<Column> columns = new ArrayList<>();
    final List<TableRow> rows = new ArrayList<>();
    final int headerWidth;
    /** Some programs end every row with a separator. */
    final boolean hasTrailingSeparators;
    /** Some programs write every whole number with a point, such as 17.0. */
    final boolean hasWholeIds;

    private final Vocabulary vocabulary;
    private final Map<String, Column> byName = new LinkedHashMap<>();
    private final Set<Column> used = new HashSet<>();
    private final List<Integer> notes = new ArrayList<>();

    private Sheet(Table table, int headerRow, Vocabulary vocabulary) {
        this.table = table;
        this.vocabulary = vocabulary;
        TableRow header = table.rows().get(headerRow);
        headerWidth = header.cells().size();
        List<TableRow> below = table.rows().subList(headerRow + 1, table.rows().size());
        Optional<TableRow> units = below.stream().findFirst().filter(Sheet::hasOnlyUnits);
        for (TableRow row : below.subList(units.isPresent() ? 1 : 0, below.size())) {
            if (isNote(row)) {
                notes.add(row.number());
            } else if (!row.cells().equals(header.cells())) {
                rows.add(row);
            }
        }
        int width = Stream.concat(Stream.of(header), rows.stream())
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        for (int index = 0; index < width; index++) {
            Column column = Column.of(
                    index, header.cell(index), units.isPresent() ? units.get().cell(index) : Cell.EMPTY);
            if (!column.header().isEmpty() || hasValues(column)) {
                columns.add(column);
            }
        }
        columns.stream()
                .sorted(Comparator.comparingInt(vocabulary::rankOf))
                .forEach(column -> vocabulary.nameOf(column).ifPresent(name -> byName.putIfAbsent(name, column)));
        hasTrailingSeparators = rows.stream().allMatch(row -> row.cells().size() > headerWidth);
        hasWholeIds = column("id")
                .filter(id -> rows.stream()
                        .allMatch(row -> row.cell(id.index()).text().matches("\\d+\\.0")))
                .isPresent();
    }

    /** The header is the row with the most known columns. Empty if no row has two. */
    static Optional<Sheet> of(Table table, Vocabulary vocabulary) {
        int header = -1;
        long most = 1;
        for (int index = 0; index < Math.min(MOST_TITLE_ROWS, table.rows().size()); index++) {
            long known = table.rows()
                    .get(index)
                    .filled()
                    .map(cell -> Column.of(0, cell, Cell.EMPTY))
                    .filter(column -> vocabulary.nameOf(column).isPresent()
                            || column.isAddress()
                            || column.words().contains("capacity"))
                    .count();
            if (known > most) {
                header = index;
                most = known;
            }
        }
        return header < 0 ? Optional.empty() : Optional.of(new Sheet(table, header, vocabulary));
    }

    Optional<Column> column(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Map<String, Column> known() {
        return byName;
    }

    /** Those that the vocabulary doesn't have, and that nothing has claimed. */
    List<Column> others() {
        return columns.stream()
                .filter(column -> !byName.containsValue(column) && !used.contains(column))
                .toList();
    }

    void claim(Column column) {
        used.add(column);
    }

    /** For a column whose header is known, but whose values show that it means something else. */
    void disown(String name) {
        byName.remove(name);
    }

    boolean hasValues(Column column) {
        return rows.stream().anyMatch(row -> !row.cell(column.index()).isEmpty());
    }

    /** The faults and doubts that concern the sheet as a whole. */
    void check(Source source, Faults faults) {
        if (table.isCutOff() || columns.stream().anyMatch(column -> column.index() == Table.MOST_COLUMNS)) {
            faults.add(
                    table.place(),
                    "The sheet has more than the limit of " + Table.MOST_ROWS + " rows or " + Table.MOST_COLUMNS
                            + " columns.",
                    "split the problem");
        } else if (rows.isEmpty()) {
            faults.add(table.place(), "The sheet has no rows below its header.", "add some");
        }
        for (Column column : others()) {
            checkOther(column, source, faults);
        }
        if (!notes.isEmpty()) {
            source.warnAt(table.place(), "Totals and notes are left out: " + Faults.rows(notes) + ".");
        }
        List<Integer> hidden =
                rows.stream().filter(TableRow::isHidden).map(TableRow::number).toList();
        if (!hidden.isEmpty()) {
            source.warnAt(
                    table.place(),
                    "Hidden rows are planned too: " + Faults.rows(hidden) + ". Delete those that should not be.");
        }
    }

    private void checkOther(Column column, Source source, Faults faults) {
        String place = table.place() + ", " + column;
        Optional<String> name = vocabulary.nameOf(column);
        if (name.isPresent()) {
            column(name.get())
                    .filter(first -> hasValues(column)
                            && !name.get().matches("id|.*name")
                            && column.key().length() > 1)
                    .ifPresent(first -> faults.add(
                            place,
                            "The column means the same as " + first + ".",
                            "rename one of them, such as by putting pickup or delivery before it"));
            return;
        }
        vocabulary
                .likelyMeant(column)
                .filter(meant -> !byName.containsKey(meant))
                .ifPresent(meant -> {
                    if (source.isLenient()) {
                        source.warnAt(place, "The header is unknown. Maybe you meant (" + meant + ").");
                    } else {
                        faults.add(
                                place,
                                "The header is unknown, but is nearly a known one.",
                                "you meant (" + meant + "); if not, give the column another name");
                    }
                });
    }

    private static boolean hasOnlyUnits(TableRow row) {
        return row.filled().count() > 1
                && row.filled()
                        .map(cell -> cell.plain().replaceAll("[()\\[\\]]", ""))
                        .allMatch(text -> Unit.named(text).isPresent() || text.matches("-|°|deg(rees)?|%|hh?:mm"));
    }

    /** A row with one cell is neither an order nor a vehicle, but an id alone is more likely an unfinished row than a note. */
    private static boolean isNote(TableRow row) {
        String first = row.filled().findFirst().orElseThrow().plain();
        return TOTAL.matcher(first).matches()
                || first.startsWith("# ")
                || first.startsWith("```")
                || (row.filled().count() == 1 && first.matches(".* .* .*"));
    }
}
