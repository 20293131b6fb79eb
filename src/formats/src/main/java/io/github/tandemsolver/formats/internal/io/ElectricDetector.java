package io.github.tandemsolver.formats.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Set;

/** Recognises the files of electric fleets, which another module reads, by how they begin. */
public final class ElectricDetector {
    /** The columns before the first pickup. No row that comes first in another format has as many. */
    public static final int FIXED_COLUMNS = 13;

    private ElectricDetector() {}

    public static boolean matches(Source source, Text text) {
        int start = text.jsonStart();
        return start >= 0
                ? JsonKeys.areElectric(text.head().substring(start))
                : !SheetSigns.areIn(text.head()) && !text.head().startsWith("PK\3\4") && isPapersRow(source, text);
    }

    private static boolean isPapersRow(Source source, Text text) {
        Rows rows = new Rows(source, new StringReader(text.head()));
        boolean titled = false;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.beginsSection()) {
                return false;
            }
            if (row.size() >= 3 && row.isMostlyNumbers()) {
                return row.size() >= FIXED_COLUMNS
                        && (titled || row.text().contains(",") || row.text().contains(";"));
            }
            // The header of a large instance fills the head.
            if (row.size() >= FIXED_COLUMNS && row.startsWith("setting")) {
                return true;
            }
            titled = true;
        }
        return false;
    }

    /** A class of its own, so that text formats load no JSON parser. */
    private static final class JsonKeys {
        private static final Set<String> ELECTRIC = Set.of("fleet", "depot", "requests", "distances", "durations");
        private static final Set<String> VROOM = Set.of("vehicles", "jobs", "shipments", "matrices", "matrix");

        static boolean areElectric(String head) {
            boolean electric = false;
            try (JsonParser parser = new JsonFactory().createParser(head)) {
                parser.nextToken();
                for (String written = parser.nextFieldName(); written != null; written = parser.nextFieldName()) {
                    String key = written.toLowerCase(Locale.ROOT);
                    if (key.equals("fleet") || VROOM.contains(key)) {
                        return key.equals("fleet");
                    }
                    electric |= ELECTRIC.contains(key);
                    parser.nextToken();
                    parser.skipChildren();
                }
                return electric;
            } catch (IOException cutShort) {
                // The head ends anywhere, and the reader has the better message for a real fault.
                return electric;
            }
        }
    }
}
