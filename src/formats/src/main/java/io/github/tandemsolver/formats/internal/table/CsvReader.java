package io.github.tandemsolver.formats.internal.table;

import io.github.tandemsolver.formats.internal.io.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with any usual separator. */
final class CsvReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern NAMED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final int LINES_TO_JUDGE = 60;

    private CsvReader() {}

    static Table read(Source source, byte[] bytes) throws IOException {
        String text = Encodings.decode(source, bytes);
        if (text.isBlank()) {
            throw source.error("The file is empty.", "it was not saved or copied completely");
        }
        Matcher named = NAMED_SEPARATOR.matcher(text);
        boolean isNamed =
                named.lookingAt() && SEPARATORS.contains(named.group(1).charAt(0));
        char separator = isNamed ? named.group(1).charAt(0) : separatorOf(text);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<TableRow> rows = new ArrayList<>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(isNamed ? text.substring(named.end()) : text, format)) {
            for (CSVRecord record : parser) {
                TableRow row = new TableRow(
                        ++number,
                        record.stream()
                                .limit(Table.MOST_COLUMNS + 1)
                                .map(Cell::of)
                                .toList(),
                        false);
                if (row.filled().findAny().isPresent()) {
                    rows.add(row);
                }
                if (rows.size() > Table.MOST_ROWS) {
                    break;
                }
            }
        } catch (UncheckedIOException unclosed) {
            throw source.error(
                    "row " + (number + 1),
                    "A quotation mark opens a value, and none closes it.",
                    "remove it, or copy the file again if it was cut short");
        }
        return new Table(source.name(), "", separator, rows, rows.size() > Table.MOST_ROWS);
    }

    /** The one that gives a line the most fields that begin with a letter. That line is the header, which has no decimal commas. */
    private static char separatorOf(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_TO_JUDGE)
                .map(line -> line.replaceAll("\"[^\"]*+\"", "text"))
                .toList();
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS) {
            Pattern field = Pattern.compile(Pattern.quote(String.valueOf(separator)) + " *+\\p{L}");
            long fields = lines.stream()
                    .mapToLong(line -> field.matcher(line).results().count())
                    .max()
                    .orElse(0);
            // Commas also stand in addresses, so they lose a tie.
            if (fields > 0 && fields >= most) {
                best = separator;
                most = fields;
            }
        }
        return best;
    }
}
