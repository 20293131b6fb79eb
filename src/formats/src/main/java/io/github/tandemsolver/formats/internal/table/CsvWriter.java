package io.github.tandemsolver.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that a spreadsheet program opens as it is meant. */
public final class CsvWriter {
    /** Without it, Excel reads the file in its country's code page. */
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private static final Pattern TAKEN_FOR_FORMULA =
            Pattern.compile("\\s*[=+@\\uff1d\\uff0b\\uff20\\uff0d]|\\s*-(?!\\d+([.,]\\d+)?\\z)");

    private CsvWriter() {}

    /** Where semicolons separate values, numbers have a decimal comma. */
    public static byte[] write(OutputTable table, char separator) {
        StringBuilder text = new StringBuilder().append(BYTE_ORDER_MARK);
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setDelimiter(separator).get())) {
            printer.printRecord(table.header().stream().map(CsvWriter::asText));
            for (List<Object> row : table.rows()) {
                printer.printRecord(row.stream().map(cell -> textOf(cell, separator)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    public static String textOf(Object cell, char separator) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString().replace('.', separator == ';' ? ',' : '.');
        }
        if (cell instanceof Duration time) {
            return String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart());
        }
        return cell instanceof LocalDateTime moment ? moment.toString().replace('T', ' ') : asText(cell.toString());
    }

    /** An apostrophe keeps a spreadsheet program from running text as a formula. */
    private static String asText(String text) {
        return TAKEN_FOR_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
