package io.github.tandemsolver.formats.internal.table;

import io.github.tandemsolver.formats.internal.io.Words;
import java.util.List;

/**
 * A CSV file, or one sheet of a workbook.
 *
 * @param sheet empty for a CSV file
 * @param separator that of a CSV file; a comma for a workbook
 * @param isCutOff whether it has more rows than the limit, and these are only the first
 */
public record Table(String file, String sheet, char separator, List<TableRow> rows, boolean isCutOff) {
    public static final int MOST_ROWS = 25_000;
    public static final int MOST_COLUMNS = 500;

    public boolean isCsv() {
        return sheet.isEmpty();
    }

    /** For messages. */
    public String place() {
        return isCsv() ? file : file + ", sheet (" + Words.quote(sheet) + ")";
    }

    /** A, B and so on, for a column that is counted from zero. */
    public static String letterOf(int column) {
        return (column < 26 ? "" : letterOf(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
