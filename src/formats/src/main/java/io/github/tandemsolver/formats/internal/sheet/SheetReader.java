package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.table.Table;
import io.github.tandemsolver.formats.internal.table.TableFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a sheet of orders and a sheet of vehicles, from one workbook or from two files. */
public final class SheetReader {
    private final Source source;
    private final Sheet orders;
    private final Faults faults = new Faults();

    private SheetReader(Source source, Sheet orders) {
        this.source = source;
        this.orders = orders;
    }

    public static Document convert(Source source, InputStream bytes) throws IOException {
        List<Table> tables = TableFile.read(source, bytes);
        SheetReader reader = new SheetReader(source, SheetChoice.orders(tables, source));
        reader.checkPlaces(reader.orders, OrderRows.PARTS, "latitude) and (longitude");
        Source.Attachment attached = source.vehicles();
        if (attached == null) {
            reader.faults.throwIfAny();
            return reader.convert(
                    SheetChoice.vehicles(tables, false, source)
                            .orElseThrow(
                                    () -> source.error(
                                            "There are orders, but no vehicles.",
                                            source.dialect().isService()
                                                    ? "send a file of vehicles with it, or a workbook with a second sheet (vehicles)"
                                                    : "name a file of vehicles with --vehicles, or use a workbook with a second sheet (vehicles)")));
        }
        Source own = source.sibling(attached.name());
        return reader.convert(
                SheetChoice.vehicles(TableFile.read(own, new ByteArrayInputStream(attached.bytes())), true, own)
                        .orElseThrow(() -> own.error(
                                "No sheet has a row of headers for vehicles, such as id, start latitude and capacity.",
                                "compare it with the template that \"tandem generate --kind orders\" writes")));
    }

    private Document convert(Sheet vehicles) {
        OrderRows.disownOtherTypes(orders);
        checkPlaces(vehicles, VehicleRows.PARTS, "start latitude) and (start longitude");
        List<Dimension> dimensions = Dimension.match(orders, vehicles, source, faults);
        orders.check(source, faults);
        vehicles.check(source, faults);
        // With a fault in a header, the rows would only add faults that follow from it.
        faults.throwIfAny();
        Conversion conversion = new Conversion(
                source, new Calendar(List.of(orders, vehicles), source), new Coordinates(), dimensions, new Document());
        Map<String, SheetRow> orderRows = new OrderRows(conversion).convert(SheetRow.allOf(orders, faults));
        Map<String, SheetRow> vehicleRows = new VehicleRows(conversion).convert(SheetRow.allOf(vehicles, faults));
        conversion.coordinates().checkOutliers(source);
        faults.throwIfAny();
        List<Column> prices = Stream.of(orders, vehicles)
                .flatMap(sheet -> sheet.known().entrySet().stream()
                        .filter(column ->
                                column.getKey().matches(".*cost.*|prize") && sheet.hasValues(column.getValue())))
                .map(Map.Entry::getValue)
                .toList();
        vehicleRows.values().stream()
                .filter(row -> !prices.isEmpty() && !VehicleRows.pricesTravel(row))
                .findFirst()
                .ifPresent(
                        row -> source.warnAt(
                                row.place(),
                                "The sheets have prices, but this vehicle has none for driving, so each second of it costs 1. Give it a cost per hour or a cost per km."));
        Map<String, Object> terms = new LinkedHashMap<>();
        terms.put("version", SheetTerms.VERSION);
        terms.put("separator", orders.table.separator() == ';' ? ";" : ",");
        terms.put("amounts", dimensions.stream().map(Dimension::label).toList());
        terms.put(
                "currency",
                prices.stream()
                        .flatMap(column -> column.unit().stream())
                        .filter(unit -> unit.measure() == Unit.Measure.MONEY)
                        .map(unit -> unit.symbol().toUpperCase(Locale.ROOT))
                        .findFirst()
                        .orElse(""));
        terms.put("orders", carried(orders, orderRows));
        terms.put("vehicles", carried(vehicles, vehicleRows));
        return conversion.document().finish(terms);
    }

    private void checkPlaces(Sheet sheet, List<String> parts, String wanted) {
        parts.forEach(part -> Coordinates.checkColumns(sheet, part, faults));
        if (sheet.known().keySet().stream().noneMatch(name -> name.matches(".*(itude|coordinates)"))) {
            boolean hasAddresses = sheet.columns.stream().anyMatch(Column::isAddress);
            faults.add(
                    sheet.table.place(),
                    hasAddresses
                            ? "The sheet has addresses but no coordinates, and Tandem does not geocode."
                            : "The sheet has no coordinates.",
                    (hasAddresses ? "look the addresses up with a geocoder, and " : "") + "add the columns (" + wanted
                            + ")");
        }
    }

    /** The columns that planning doesn't use, with their values by id. */
    private Map<String, Object> carried(Sheet sheet, Map<String, SheetRow> rows) {
        List<Column> columns = sheet.others();
        List<String> headers = columns.stream()
                .map(column -> column.header().isEmpty() ? column.toString() : column.header())
                .toList();
        if (!headers.isEmpty()) {
            source.warnAt(
                    sheet.table.place(),
                    "These columns are only copied to the plan: "
                            + headers.stream().map(Words::quote).collect(Collectors.joining(", ")) + ".");
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        rows.forEach((id, row) -> values.put(
                id, columns.stream().map(column -> row.cell(column).text()).toList()));
        return new TreeMap<>(Map.of("headers", headers, "rows", values));
    }
}
