package io.github.tandemsolver.formats.internal.reader;

import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.ElectricDetector;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.text.CordeauReader;
import io.github.tandemsolver.formats.internal.text.JdReader;
import io.github.tandemsolver.formats.internal.text.PlaneReader;
import io.github.tandemsolver.formats.internal.text.SartoriBuriolReader;
import io.github.tandemsolver.formats.internal.text.VrplibReader;
import io.github.tandemsolver.formats.internal.vroom.VroomReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells the formats apart by how a file begins, and hands it to the right reader. */
final class FormatDetector {

    private static final int SOLOMON_COLUMNS = 7;
    private static final int WANG_CHEN_COLUMNS = 8;
    private static final int LI_LIM_COLUMNS = 9;

    private FormatDetector() {}

    static Contents read(Source source, Text text) {
        Rows rows = new Rows(source, text.reader());
        return switch (detect(source, text)) {
            case LI_LIM -> PlaneReader.liLim(source, rows);
            case WANG_CHEN -> PlaneReader.wangChen(source, rows);
            case SOLOMON -> PlaneReader.solomon(source, rows);
            case SARTORI_BURIOL -> SartoriBuriolReader.read(source, rows);
            case JD -> JdReader.read(source, rows);
            case VRPLIB -> VrplibReader.read(source, rows);
            case CORDEAU_MULTI_DEPOT -> CordeauReader.multiDepot(source, rows);
            case CORDEAU_DIAL_A_RIDE -> CordeauReader.dialARide(source, rows);
            case VROOM, SPREADSHEET -> VroomReader.read(source, text);
        };
    }

    private static Format detect(Source source, Text text) {
        if (ElectricDetector.matches(source, text)) {
            throw source.error(
                    "This is an electric instance, which cannot be used here.",
                    "give it to solve or check as a regular file or as -, or use the study electric or benchmark-configs/electric.xml");
        }
        if (text.jsonStart() >= 0) {
            return Format.VROOM;
        }
        if (text.head().isBlank()) {
            throw source.error("The file is empty.", "it was not saved or copied completely");
        }
        List<Row> head = new ArrayList<>();
        Rows rows = new Rows(source, new StringReader(text.head()));
        for (Row row = rows.next(); row != null; row = rows.next()) {
            head.add(row);
        }
        return byKeywords(head)
                .or(() -> byColumns(head))
                .orElseThrow(() -> head.stream()
                        .filter(row -> row.startsWith("Route") && row.text().contains(":"))
                        .findFirst()
                        .map(route -> route.error("This is a plan, not an instance.", "swap the two files"))
                        .orElseGet(() -> source.error(
                                "The file is in a format that Tandem does not read. It begins ("
                                        + Words.quote(text.head().strip()) + "). " + Source.KNOWN_FORMATS + ".",
                                "unpack it or save it as plain text, or compare it with docs/input.md")));
    }

    private static Optional<Format> byKeywords(List<Row> head) {
        Format likely = null;
        for (Row row : head) {
            if (row.beginsSection()) {
                return Optional.of(row.is("NODE_SECTION") || likely == Format.JD ? Format.JD : Format.VRPLIB);
            } else if (row.is("NODES")) {
                return Optional.of(Format.SARTORI_BURIOL);
            } else if (row.size() == 2 && row.startsWith("DISPATCHINGCOST")) {
                likely = Format.JD;
            } else if (row.size() == 2 && likely == null) {
                likely = row.startsWith("DIMENSION")
                        ? Format.VRPLIB
                        : row.startsWith("SIZE") ? Format.SARTORI_BURIOL : null;
            }
        }
        return Optional.ofNullable(likely);
    }

    /** Goes by the commonest length of a node's row, so that a typing error gets the reader's precise message. */
    private static Optional<Format> byColumns(List<Row> head) {
        List<Row> numbers = head.stream().filter(Row::isMostlyNumbers).toList();
        List<Integer> above = numbers.stream()
                .map(Row::size)
                .takeWhile(size -> size < PlaneReader.SHORTEST_NODE)
                .toList();
        List<Row> nodes = numbers.subList(above.size(), numbers.size());
        int header = above.isEmpty() ? 0 : above.get(above.size() - 1);
        Map<Integer, Long> counts =
                nodes.stream().collect(Collectors.groupingBy(Row::size, LinkedHashMap::new, Collectors.counting()));
        int columns = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        boolean startsAtDepot = !nodes.isEmpty() && nodes.get(0).startsWith("0");
        boolean hasCaption = head.stream().anyMatch(row -> row.is("CUSTOMER") || row.startsWith("CUST"));
        Format format = null;
        if (hasCaption && (columns == WANG_CHEN_COLUMNS || (header == 3 && columns != SOLOMON_COLUMNS))) {
            format = Format.WANG_CHEN;
        } else if (hasCaption
                ? columns == SOLOMON_COLUMNS || header == 2
                : columns == SOLOMON_COLUMNS && header == 2 && startsAtDepot) {
            format = Format.SOLOMON;
        } else if (header == 5 && columns == SOLOMON_COLUMNS && startsAtDepot) {
            format = Format.CORDEAU_DIAL_A_RIDE;
        } else if (Collections.indexOfSubList(above, List.of(4, 2)) >= 0) {
            format = Format.CORDEAU_MULTI_DEPOT;
        } else if (counts.containsKey(LI_LIM_COLUMNS) && (header == 3 || startsAtDepot)) {
            format = Format.LI_LIM;
        }
        return Optional.ofNullable(format);
    }
}
