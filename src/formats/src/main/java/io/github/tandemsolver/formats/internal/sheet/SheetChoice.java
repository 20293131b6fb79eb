package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the orders and the vehicles among a file's tables. */
final class SheetChoice {
    private static final Pattern ORDERS = Pattern.compile("(?i)orders?|jobs|stops|deliveries|shipments|requests");
    private static final Pattern VEHICLES = Pattern.compile("(?i).*(vehicle|fleet|vans|trucks|drivers).*");

    private SheetChoice() {}

    static Sheet orders(List<Table> tables, Source source) {
        List<Sheet> found = tables.stream()
                .filter(table -> table.isCsv() || !hasVehicles(table))
                .flatMap(table -> Sheet.of(table, Vocabulary.ORDERS).stream())
                .toList();
        List<Sheet> located = found.stream()
                .filter(sheet -> OrderRows.PARTS.stream().anyMatch(part -> Coordinates.hasColumns(sheet, part)))
                .toList();
        return one(located.isEmpty() ? found : located, ORDERS, "orders", source)
                .orElseThrow(() -> source.error(
                        "No sheet has a row of headers for orders, such as id, latitude and longitude.",
                        "compare it with the template that \"tandem generate --kind orders\" writes"));
    }

    /** @param isOwnFile whether the user has said that this file has the vehicles */
    static Optional<Sheet> vehicles(List<Table> tables, boolean isOwnFile, Source source) {
        return one(
                tables.stream()
                        .filter(table -> (isOwnFile && tables.size() == 1) || (!table.isCsv() && hasVehicles(table)))
                        .flatMap(table -> Sheet.of(table, Vocabulary.VEHICLES).stream())
                        .toList(),
                Pattern.compile("(?i)vehicles|fleet"),
                "vehicles",
                source);
    }

    private static boolean hasVehicles(Table table) {
        return !ORDERS.matcher(table.sheet().strip()).matches()
                && (VEHICLES.matcher(table.sheet()).matches()
                        || Sheet.of(table, Vocabulary.VEHICLES).stream()
                                .flatMap(sheet -> sheet.columns.stream())
                                .anyMatch(column -> Dimension.isCapacity(column)
                                        || column.key().matches("(shift|depot|startl).*")));
    }

    private static Optional<Sheet> one(List<Sheet> found, Pattern usualName, String content, Source source) {
        List<Sheet> named = found.stream()
                .filter(sheet -> usualName.matcher(sheet.table.sheet().strip()).matches())
                .toList();
        if (found.size() > 1 && named.size() != 1) {
            throw source.error(
                    "Several sheets look like " + content + ": "
                            + found.stream()
                                    .map(sheet -> "(" + Words.quote(sheet.table.sheet()) + ")")
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "name the one to plan (" + content + ")");
        }
        return Stream.concat(named.stream(), found.stream()).findFirst();
    }
}
