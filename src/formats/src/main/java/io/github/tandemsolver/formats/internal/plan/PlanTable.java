package io.github.tandemsolver.formats.internal.plan;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.table.CsvWriter;
import io.github.tandemsolver.formats.internal.table.OutputTable;
import io.github.tandemsolver.formats.internal.table.XlsxWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as rows: one for each stop, start, end, break and reload, and one for each unserved stop. */
public final class PlanTable {
    private static final SheetTerms.Carried NOTHING = new SheetTerms.Carried(List.of(), Map.of());
    private static final List<String> FIRST_COLUMNS = List.of(
            "vehicle", "vehicle name", "stop", "type", "order", "name", "arrival", "start", "departure", "window");
    private static final List<String> UNSERVED_COLUMNS = List.of("type", "order", "name", "window", "reason");

    private final Contents contents;
    private final @Nullable SheetTerms sheets;
    private final List<String> loadColumns = new ArrayList<>();
    private final String distanceColumn;
    private final List<String> placeColumns;
    /** Of the columns that came with the orders and the vehicles, under headers that differ from all others. */
    private final List<String> orderColumns = new ArrayList<>();

    private final List<String> vehicleColumns = new ArrayList<>();
    private final List<String> columns = new ArrayList<>(FIRST_COLUMNS);
    private final List<Map<String, Object>> served = new ArrayList<>();
    private final List<Map<String, Object>> unserved = new ArrayList<>();

    public PlanTable(Contents contents, Plan plan, Map<Request, String> reasons) {
        this.contents = contents;
        sheets = contents.notation().sheets();
        int dimensions = plan.problem().dimensions();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            String unit = sheets == null || dimension >= sheets.amounts().size()
                    ? ""
                    : sheets.amounts().get(dimension);
            loadColumns.add(addColumn(
                    "load",
                    unit.isEmpty() ? (dimensions == 1 ? "load" : "load " + (dimension + 1)) : "load (" + unit + ")"));
        }
        distanceColumn = contents.isDispatch() ? "distance (km)" : "distance";
        placeColumns = contents.places().byLocation().isEmpty()
                ? List.of()
                : contents.isGeographic() ? List.of("latitude", "longitude") : List.of("y", "x");
        if (contents.notation().hasDistances()) {
            columns.add(distanceColumn);
        }
        columns.addAll(placeColumns);
        columns.addAll(List.of("status", "reason"));
        carried(SheetTerms::orders).headers().forEach(header -> orderColumns.add(addColumn("order's", header)));
        carried(SheetTerms::vehicles).headers().forEach(header -> vehicleColumns.add(addColumn("vehicle's", header)));
        plan.routes().stream()
                .sorted(Comparator.comparingInt(
                        route -> plan.problem().vehicles().indexOf(route.vehicle())))
                .forEach(this::addRoute);
        reasons.forEach((request, reason) -> request.stops().forEach(stop -> {
            Map<String, Object> row = rowOf(stop);
            row.putAll(Map.of("status", "unserved", "reason", "It " + reason + "."));
            unserved.add(row);
        }));
    }

    public byte[] csv() {
        return CsvWriter.write(
                table(
                        "Stops",
                        columns,
                        Stream.concat(served.stream(), unserved.stream()).toList()),
                sheets == null ? ',' : sheets.separator());
    }

    public byte[] xlsx() {
        return XlsxWriter.write(List.of(
                table(
                        "Stops",
                        columns.stream()
                                .filter(column -> !column.equals("reason"))
                                .toList(),
                        served),
                table(
                        "Unserved",
                        Stream.of(UNSERVED_COLUMNS, placeColumns, orderColumns)
                                .flatMap(List::stream)
                                .toList(),
                        unserved)));
    }

    private static OutputTable table(String name, List<String> header, List<Map<String, Object>> rows) {
        return new OutputTable(
                name,
                header,
                rows.stream()
                        .map(row -> header.stream()
                                .map(column -> row.getOrDefault(column, ""))
                                .toList())
                        .toList());
    }

    private String addColumn(String owner, String header) {
        String free =
                columns.stream().anyMatch(header::equalsIgnoreCase) ? addColumn(owner, owner + " " + header) : header;
        if (free.equals(header)) {
            columns.add(free);
        }
        return free;
    }

    private SheetTerms.Carried carried(Function<SheetTerms, SheetTerms.Carried> part) {
        return sheets == null ? NOTHING : part.apply(sheets);
    }

    private void addRoute(Route route) {
        Schedule schedule = route.schedule();
        Vehicle vehicle = route.vehicle();
        Set<Stop> late = Delays.of(schedule).stream()
                .filter(delay -> delay.rule() == Rule.TIME_WINDOW)
                .flatMap(delay -> Stream.ofNullable(delay.stop()))
                .collect(Collectors.toSet());
        List<Map<String, Object>> rows = new ArrayList<>();
        if (vehicle.start() != Vehicle.ANYWHERE) {
            rows.add(terminal("start", vehicle.start(), "departure", schedule.departure()));
            putLoad(rows.get(0), schedule.initialLoad(), 0);
        }
        for (int next = 0; next <= schedule.calls().size(); next++) {
            rows.addAll(pausesBefore(next, schedule));
            if (next < schedule.calls().size()) {
                Schedule.Call call = schedule.calls().get(next);
                Map<String, Object> row = rowOf(call);
                row.put("stop", BigDecimal.valueOf(next + 1L));
                row.put(
                        "status",
                        next < schedule.doneCalls()
                                ? "done"
                                : late.contains(call.stop()) || call.lateness() > 0 ? "late" : "planned");
                rows.add(row);
            }
        }
        if (vehicle.end() != Vehicle.ANYWHERE) {
            rows.add(terminal("end", vehicle.end(), "arrival", schedule.end()));
            putLoad(rows.get(rows.size() - 1), null, schedule.distance());
        }
        for (Map<String, Object> row : rows) {
            row.putAll(Map.of("vehicle", vehicle.id(), "vehicle name", requireNonNullElse(vehicle.description(), "")));
            putAll(row, vehicleColumns, carried(SheetTerms::vehicles).of(vehicle.id()));
        }
        served.addAll(rows);
    }

    /** The breaks and the reload on the way to a stop, in their order. */
    private List<Map<String, Object>> pausesBefore(int next, Schedule schedule) {
        List<Map.Entry<Long, Map<String, Object>>> byStart = new ArrayList<>();
        schedule.reloads().stream()
                .filter(reload -> reload.nextCall() == next)
                .forEach(reload -> byStart.add(Map.entry(reload.call().start(), rowOf(reload.call()))));
        schedule.rests().stream()
                .filter(rest -> rest.nextCall() == next)
                .forEach(rest -> byStart.add(Map.entry(
                        rest.start(),
                        new HashMap<>(Map.of(
                                "type",
                                "break",
                                "name",
                                requireNonNullElse(rest.taken().description(), ""),
                                "start",
                                time(rest.start()),
                                "departure",
                                time(rest.start() + rest.taken().duration()))))));
        return byStart.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private Map<String, Object> terminal(String type, int location, String column, long time) {
        Map<String, Object> row = new HashMap<>(Map.of("type", type, column, time(time)));
        putPlace(row, contents.places().byLocation().get(location));
        return row;
    }

    private Map<String, Object> rowOf(Schedule.Call call) {
        Map<String, Object> row = rowOf(call.stop());
        row.putAll(Map.of(
                "arrival",
                time(call.arrival()),
                "start",
                time(call.start()),
                "departure",
                time(call.start() + call.setup() + call.service())));
        putLoad(row, call.load(), call.distance());
        return row;
    }

    private Map<String, Object> rowOf(Stop stop) {
        Map<String, Object> row =
                new HashMap<>(Map.of("type", Words.activity(stop), "name", requireNonNullElse(stop.description(), "")));
        row.put(
                "window",
                stop.windowsWithoutMargin().stream()
                        .filter(window -> !window.equals(TimeWindow.ALWAYS))
                        .map(this::text)
                        .collect(Collectors.joining("; ")));
        putPlace(row, contents.places().pointOf(stop));
        if (!stop.isReload()) {
            row.put("order", stop.id());
            putAll(row, orderColumns, sheets == null ? List.of() : sheets.valuesOf(stop));
        }
        return row;
    }

    private void putLoad(Map<String, Object> row, @Nullable Amount load, long distance) {
        for (int dimension = 0; load != null && dimension < loadColumns.size(); dimension++) {
            row.put(
                    loadColumns.get(dimension),
                    decimal(load.get(dimension), contents.scales().amount(), 6));
        }
        row.put(
                distanceColumn,
                decimal(distance, contents.scales().distance() * (contents.isDispatch() ? 1000 : 1), 2));
    }

    private void putPlace(Map<String, Object> row, @Nullable Point point) {
        if (point != null) {
            putAll(row, placeColumns, List.of(BigDecimal.valueOf(point.y()), BigDecimal.valueOf(point.x())));
        }
    }

    private static void putAll(Map<String, Object> row, List<String> headers, List<?> values) {
        IntStream.range(0, headers.size()).forEach(column -> row.put(headers.get(column), values.get(column)));
    }

    /** A benchmark's times are plain numbers. */
    private Object time(long time) {
        return contents.isDispatch()
                ? ClockTime.of(Math.round(time
                        * contents.notation().secondsPerTime()
                        / contents.scales().time()))
                : decimal(time, contents.scales().time(), 2);
    }

    private String text(TimeWindow window) {
        String from = CsvWriter.textOf(time(window.open()), ',');
        return window.close() == TimeWindow.ALWAYS.close()
                ? "from " + from
                : from + " to " + CsvWriter.textOf(time(window.close()), ',');
    }

    private static BigDecimal decimal(long value, long scale, int decimals) {
        return BigDecimal.valueOf(value)
                .divide(BigDecimal.valueOf(scale), decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
