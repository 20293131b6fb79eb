package io.github.tandemsolver.formats.internal.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A row that is not empty.
 *
 * @param number as a spreadsheet program shows it, from 1
 */
public record TableRow(int number, List<Cell> cells, boolean isHidden) {
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }
}
