package io.github.tandemsolver.formats.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook with a sheet for each table. Text is stored as text, so none of it runs as a formula. */
public final class XlsxWriter {
    private static final double SECONDS_PER_DAY = 86_400;
    private static final int WIDEST_COLUMN = 60;
    private static final int LONGEST_TEXT = 32_767;
    private static final String TEXT_FORMAT = "@";

    private XlsxWriter() {}

    public static byte[] write(List<OutputTable> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Tandem", null)) {
            tables.forEach(table -> fill(workbook.newWorksheet(table.name()), table));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, OutputTable table) {
        for (int column = 0; column < table.header().size(); column++) {
            sheet.value(0, column, escaped(table.header().get(column)));
            sheet.style(0, column).bold().format(TEXT_FORMAT).set();
            int width = table.header().get(column).length();
            for (int row = 0; row < table.rows().size(); row++) {
                Object cell = table.rows().get(row).get(column);
                put(sheet, row + 1, column, cell);
                width = Math.max(width, CsvWriter.textOf(cell, ',').length());
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, width + 3));
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number.doubleValue());
        } else if (cell instanceof Duration time) {
            sheet.value(row, column, time.toSeconds() / SECONDS_PER_DAY);
            sheet.style(row, column).format("[hh]:mm").set();
        } else if (cell instanceof LocalDateTime moment) {
            sheet.value(
                    row,
                    column,
                    Duration.between(XlsxCells.DAY_ZERO.atStartOfDay(), moment).toSeconds() / SECONDS_PER_DAY);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
        } else if (!cell.toString().isEmpty()) {
            sheet.value(row, column, escaped(cell.toString()));
            // With this format it stays text even after someone edits the cell.
            sheet.style(row, column).format(TEXT_FORMAT).set();
        }
    }

    /** A workbook reads {@code _x0041_} as a character's code, and Excel refuses one with a longer text. */
    private static String escaped(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }
}
