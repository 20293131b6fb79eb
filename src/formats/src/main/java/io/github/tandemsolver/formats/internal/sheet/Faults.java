package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.table.Cell;
import io.github.tandemsolver.formats.internal.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Gathers the faults of all sheets, so that one reading tells the user of every bad row. */
final class Faults {
    /** Of one kind in one column. The rows of the others are only listed. */
    private static final int MOST_SPELT_OUT = 10;

    private final List<String> messages = new ArrayList<>();
    /** By the words that say what they have in common. */
    private final Map<String, SortedSet<Integer>> rowsByKind = new LinkedHashMap<>();

    /** A fault of a whole sheet or column. */
    void add(String place, String fault, String remedy) {
        messages.add(place + ": " + fault + "\nMaybe " + remedy + ".");
    }

    void add(Table table, int row, Column column, Cell cell, BadValue bad) {
        SortedSet<Integer> rows = rowsByKind.computeIfAbsent(
                table.place() + ", " + column + ": The value also " + bad.fault.replaceFirst(" \\(.*", ""),
                first -> new TreeSet<>());
        if (rows.add(row) && rows.size() <= MOST_SPELT_OUT) {
            add(
                    table.place() + ", row " + row + ", " + column,
                    "The value " + (cell.isEmpty() ? "" : "(" + Words.quote(cell.text()) + ") ") + bad.fault + ".",
                    bad.remedy);
        }
    }

    void throwIfAny() {
        List<String> all = new ArrayList<>(messages);
        rowsByKind.forEach((kind, rows) -> {
            if (rows.size() > MOST_SPELT_OUT) {
                all.add(kind + " in " + rows(rows.stream().skip(MOST_SPELT_OUT).toList()) + ".");
            }
        });
        if (!all.isEmpty()) {
            throw new InputException(String.join("\n", all));
        }
    }

    /** Such as "rows 3, 7-12". */
    static String rows(List<Integer> ascending) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < ascending.size(); i++) {
            if (i + 1 == ascending.size() || ascending.get(i + 1) > ascending.get(i) + 1) {
                ranges.add(ascending.get(first) + (first == i ? "" : "-" + ascending.get(i)));
                first = i + 1;
            }
        }
        return (ascending.size() == 1 ? "row " : "rows ") + String.join(", ", ranges);
    }
}
