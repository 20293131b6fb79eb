package io.github.tandemsolver.formats.internal.table;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of a workbook. */
final class XlsxReader {
    private static final int MOST_UNPACKED_BYTES = 128 << 20;

    private XlsxReader() {}

    static List<Table> read(Source source, byte[] bytes) {
        try {
            boolean hasStyles = checkedParts(source, bytes).stream().anyMatch(name -> name.endsWith("styles.xml"));
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, true))) {
                List<Table> tables = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        tables.add(tableOf(source, sheet, workbook.isDate1904()));
                    }
                }
                return tables;
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            // The library has no one exception for a part that it cannot make sense of.
            throw source.error(
                    "The file is damaged, cut short, or no .xlsx workbook.",
                    "open it in a spreadsheet program, and save it as .xlsx or as CSV");
        }
    }

    /** Unpacks each part to count its bytes, since the sizes that an archive states may be false. Returns the parts' names. */
    private static List<String> checkedParts(Source source, byte[] bytes) throws IOException {
        List<String> names = new ArrayList<>();
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                names.add(entry.getName());
                try (InputStream part = archive.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = part.read(buffer)) {
                        unpacked += count;
                        if (unpacked > MOST_UNPACKED_BYTES) {
                            throw source.error(
                                    "Unpacked, the workbook is larger than the limit of " + (MOST_UNPACKED_BYTES >> 20)
                                            + " MiB.",
                                    "copy the orders and vehicles into a new workbook");
                        }
                    }
                }
            }
        }
        return names;
    }

    private static Table tableOf(Source source, Sheet sheet, boolean countsFrom1904) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        int number = 0;
        try (Stream<Row> stored = sheet.openStream()) {
            for (Iterator<Row> each = stored.iterator(); each.hasNext() && rows.size() <= Table.MOST_ROWS; ) {
                Row next = each.next();
                // A row that doesn't state its number is counted from zero by the library.
                number = Math.max(number + 1, next.getRowNum());
                TableRow row = new TableRow(
                        number,
                        next.stream()
                                .limit(Table.MOST_COLUMNS + 1)
                                .map(cell -> XlsxCells.of(cell, countsFrom1904))
                                .toList(),
                        next.isHidden());
                if (row.filled().findAny().isPresent()) {
                    rows.add(row);
                }
            }
        }
        return new Table(source.name(), sheet.getName(), ',', rows, rows.size() > Table.MOST_ROWS);
    }
}
