package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The keywords and sections of a VRPLIB or TSPLIB file, before they are given a meaning. */
final class VrplibFile {
    private static final Set<String> KEYWORDS = Set.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "VEHICLES",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE");

    /** A section with a row for each node or vehicle, or a keyword with one value for them all. */
    private static final Set<String> FIELDS = Set.of(
            "NODE_COORD",
            "DISPLAY_DATA",
            "DEMAND",
            "TIME_WINDOW",
            "SERVICE_TIME",
            "CAPACITY",
            "VEHICLES_DEPOT",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST",
            "VEHICLES_ALLOWED_CLIENTS",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_RELOAD_DEPOT",
            "VEHICLES_MAX_RELOADS",
            "RELEASE_TIME",
            "PRIZE");

    /** An unknown keyword like these states a rule, and a plan that ignored it would be wrong. */
    private static final Pattern RULE = Pattern.compile("DISTANCE|VEHICLES_\\w+");

    private final Source source;
    private final Map<String, Row> keywords = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final Set<Integer> depots = new LinkedHashSet<>();
    private double[] weights = new double[0];

    private record Section(Row title, Map<Long, Row> rows) {}

    VrplibFile(Source source, Rows rows) {
        this.source = source;
        Row row = rows.next();
        while (row != null && !row.is("EOF")) {
            if (row.beginsSection()) {
                row = readSection(row, rows);
            } else {
                readKeyword(row);
                row = rows.next();
            }
        }
        if (row == null) {
            source.warn("The file does not end with EOF, so it may have been cut short.");
        }
    }

    Optional<Row> keyword(String name) {
        return Optional.ofNullable(keywords.get(name));
    }

    /** A keyword's first word, in capitals. */
    Optional<String> word(String name) {
        return keyword(name).map(row -> row.field(1).toUpperCase(Locale.ROOT));
    }

    boolean has(String field) {
        return sections.containsKey(field) || keywords.containsKey(field);
    }

    boolean hasSection(String field) {
        return sections.containsKey(field);
    }

    int dimension() {
        Row row = keyword("DIMENSION")
                .orElseThrow(() ->
                        source.error("DIMENSION must come before the sections.", "add it, with the number of nodes"))
                .requireSize(2, "DIMENSION and a number");
        long dimension = row.whole(1, "DIMENSION");
        if (dimension == 0 || dimension > Limits.STOPS + 1) {
            throw row.badValue(
                    1,
                    "DIMENSION",
                    "must be between 1 and the limit of " + Limits.STOPS + " stops and a depot",
                    "split the problem");
        }
        source.checkLocations((int) dimension);
        return (int) dimension;
    }

    /** For each of so many nodes or vehicles, the row that gives its values, from column 1 on. Empty without the field. */
    List<Row> rows(String field, int count) {
        Section section = sections.get(field);
        if (section == null) {
            return keyword(field).map(row -> Collections.nCopies(count, row)).orElse(List.of());
        }
        section.rows.forEach((number, row) -> {
            if (number < 1 || number > count) {
                throw row.badValue(0, "number", "must be from 1 to " + count, "correct it, or DIMENSION or VEHICLES");
            }
        });
        return LongStream.rangeClosed(1, count)
                .mapToObj(number -> Optional.ofNullable(section.rows.get(number))
                        .orElseThrow(() -> section.title.error(
                                field + "_SECTION lacks row " + number + " of " + count + ".",
                                "add it, or the file was cut short")))
                .toList();
    }

    /** The locations, counted from 0. */
    List<Integer> depots() {
        return depots.isEmpty() ? List.of(0) : List.copyOf(depots);
    }

    /** All numbers of {@code EDGE_WEIGHT_SECTION}, however they are spread over lines. */
    double[] weights() {
        return weights;
    }

    /** The location of the node whose number is in a column. */
    int location(Row row, int column) {
        long number = row.whole(column, "node");
        if (number < 1 || number > dimension()) {
            throw row.badValue(column, "node", "must be from 1 to " + dimension(), "count the nodes from 1");
        }
        return (int) number - 1;
    }

    private void readKeyword(Row row) {
        String name = row.keyword();
        if (row.size() > 1 && (KEYWORDS.contains(name) || FIELDS.contains(name))) {
            keywords.put(name, row);
        } else if (row.size() == 2 && RULE.matcher(name).matches()) {
            throw unknown(row);
        } else if (!sections.isEmpty() || row.text().matches("\\s*[A-Z_]+\\s*:.*\\w.*")) {
            source.warn(name, row.place(), "The keyword (" + Words.quote(name) + ") is unknown and is ignored.");
        }
    }

    /** Returns the row after the section. */
    private @Nullable Row readSection(Row title, Rows rows) {
        String name = title.keyword().replaceFirst("_SECTION$", "");
        Section section = new Section(title, new LinkedHashMap<>());
        if (!FIELDS.contains(name) && !name.equals("DEPOT") && !name.equals("EDGE_WEIGHT")) {
            throw unknown(title);
        }
        if (sections.put(name, section) != null) {
            throw title.error(title.keyword() + " is given twice.", "remove one");
        }
        long most = (long) dimension() * dimension();
        DoubleStream.Builder numbers = DoubleStream.builder();
        Row row = rows.next();
        for (; row != null && !Character.isLetter(row.field(0).charAt(0)); row = rows.next()) {
            if (name.equals("EDGE_WEIGHT")) {
                for (int column = 0; column < row.size(); column++) {
                    numbers.add(row.number(column, "weight"));
                }
                most -= row.size();
            } else if (name.equals("DEPOT")) {
                addDepots(row);
            } else if (section.rows.put(row.whole(0, "number"), row) != null) {
                throw row.badValue(0, "number", "has two rows in " + title.keyword(), "remove one");
            }
            if (most < 0 || section.rows.size() > Limits.ENTRIES) {
                throw row.error(title.keyword() + " is longer than DIMENSION allows.", "correct DIMENSION");
            }
        }
        weights = name.equals("EDGE_WEIGHT") ? numbers.build().toArray() : weights;
        return row;
    }

    private void addDepots(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (row.signed(column, "depot") != -1) {
                depots.add(location(row, column));
            }
        }
    }

    private static InputException unknown(Row row) {
        return row.error(
                Words.quote(row.keyword()) + " states something that Tandem does not read from VRPLIB files.",
                "remove it to plan without it, or see docs/input.md for what is read");
    }
}
