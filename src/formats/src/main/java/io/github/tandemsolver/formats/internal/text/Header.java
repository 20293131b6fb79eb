package io.github.tandemsolver.formats.internal.text;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import java.util.HashMap;
import java.util.Map;

/** The {@code KEY: value} lines above a file's first section. Titles and keys that decide nothing are passed over. */
final class Header {
    private final Map<String, Row> lines = new HashMap<>();

    /** Reads up to and including the line that begins the section. */
    Header(Rows rows, String section, String... keys) {
        Row row = rows.expect(section);
        for (; !row.is(section); row = rows.expect(section)) {
            for (String key : keys) {
                if (row.startsWith(key)) {
                    lines.put(key, row);
                }
            }
        }
        for (String key : keys) {
            if (!lines.containsKey(key)) {
                throw row.error(
                        "The lines above " + section + " lack " + key + ".", "add a line \"" + key + ": number\"");
            }
            line(key).requireSize(2, key + " and a number");
        }
    }

    Row line(String key) {
        return requireNonNull(lines.get(key));
    }

    double number(String key) {
        return line(key).number(1, key);
    }
}
