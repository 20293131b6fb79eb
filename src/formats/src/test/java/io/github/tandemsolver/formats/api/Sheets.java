package io.github.tandemsolver.formats.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Small spreadsheets, and a way to compare the problems that are read from them. */
final class Sheets {
    static final String VAN = "id,lat,lon,capacity\nVan,45.75,4.85,100\n";

    private Sheets() {}

    static Instance read(String orders, String vehicles) {
        return read(orders.getBytes(UTF_8), vehicles);
    }

    static Instance read(byte[] orders, String vehicles) {
        return Instance.read(
                "orders.csv",
                new ByteArrayInputStream(orders),
                ReadOptions.defaults()
                        .withVehicles("vehicles.csv", new ByteArrayInputStream(vehicles.getBytes(UTF_8))));
    }

    /** The stop of one order that has these further columns. */
    static Stop stop(String headers, String values) {
        return read("id,lat,lon," + headers + "\nA,45.76,4.83," + values + "\n", VAN)
                .problem()
                .stops()
                .get(0);
    }

    static List<List<String>> rows(String csv) throws IOException {
        return CSVParser.parse(csv, CSVFormat.DEFAULT).stream()
                .map(CSVRecord::toList)
                .toList();
    }

    /** Takes a name and CSV for each sheet. Numbers and times become such cells, as they do when they are typed. */
    static byte[] workbook(String... namesAndTables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            for (int i = 0; i < namesAndTables.length; i += 2) {
                Worksheet sheet = workbook.newWorksheet(namesAndTables[i]);
                List<List<String>> rows = rows(namesAndTables[i + 1]);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        type(sheet, row, column, rows.get(row).get(column));
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Every value of the problem, in the engine's units. */
    static String fingerprint(Instance instance) throws IOException {
        List<Object> values = new ArrayList<>();
        instance.problem().requests().forEach(request -> values.add(RequestFields.of(request)));
        for (Vehicle v : instance.problem().vehicles()) {
            values.add(Arrays.asList(
                    v.id(),
                    v.description(),
                    v.start(),
                    v.end(),
                    v.shift(),
                    v.capacity().toString(),
                    v.skills(),
                    v.speedFactor(),
                    v.maxStops(),
                    v.maxTravelTime(),
                    v.maxDistance(),
                    v.maxDuration(),
                    v.limit(Rule.MAX_RELOADS),
                    v.isLastInFirstOut(),
                    v.fixedCost(),
                    v.costPerTravelTime(),
                    v.costPerDistance(),
                    v.costPerWorkTime(),
                    v.costPerDutyTime(),
                    v.overtimeAfter(),
                    v.costPerOvertime(),
                    v.reloads().stream().map(StopFields::of).toList(),
                    v.breaks().stream()
                            .map(rest -> List.of(rest.duration(), rest.windows()))
                            .toList(),
                    v.travelTime(0, 1)));
        }
        instance.problem()
                .stops()
                .forEach(stop -> values.add(instance.point(stop.location()).orElseThrow()));
        return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(values);
    }

    private static void type(Worksheet sheet, int row, int column, String text) {
        if (text.matches("-?\\d+(\\.\\d+)?")) {
            sheet.value(row, column, Double.parseDouble(text));
        } else if (text.matches("\\d+:\\d\\d")) {
            sheet.value(
                    row,
                    column,
                    Duration.parse("PT" + text.replace(':', 'H') + "M").toMinutes() / 1440.0);
            sheet.style(row, column).format("h:mm AM/PM").set();
        } else if (text.matches("\\d{4}-.*T.*")) {
            sheet.value(row, column, LocalDateTime.parse(text));
            sheet.style(row, column).format("dd/mm/yyyy\\ hh:mm").set();
        } else {
            sheet.value(row, column, text);
        }
    }
}
