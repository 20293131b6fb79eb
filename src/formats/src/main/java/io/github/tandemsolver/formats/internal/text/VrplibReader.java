package io.github.tandemsolver.formats.internal.text;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.geometry.Plane;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads VRPLIB's and TSPLIB's files. A stop's id is its node's number less one, as in the published plans. */
public final class VrplibReader {
    /** How each type's best known plans round a Euclidean leg. */
    private static final Map<String, Plane> ROUNDING = new TreeMap<>();

    static {
        Stream.of("TSP", "ATSP", "VRP", "CVRP", "ACVRP", "DCVRP")
                .forEach(type -> ROUNDING.put(type, Plane.roundingToNearest(1)));
        Stream.of("VRPTW", "CVRPTW", "PCVRPTW", "MTVRPTWR").forEach(type -> ROUNDING.put(type, Plane.roundingDown(10)));
        Stream.of("HFVRP", "MDVRP", "MDVRPTW", "SDVRPTW")
                .forEach(type -> ROUNDING.put(type, Plane.roundingToNearest(1000)));
    }

    /** The costs of vehicles are written in hundredths. */
    private static final double COST_UNIT = 100;

    private static final List<String> VEHICLE_FIELDS = List.of(
            "CAPACITY",
            "VEHICLES_DEPOT",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST",
            "VEHICLES_ALLOWED_CLIENTS",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_RELOAD_DEPOT",
            "VEHICLES_MAX_RELOADS");

    private final Source source;
    private final VrplibFile file;
    private final String type;

    private VrplibReader(Source source, VrplibFile file) {
        this.source = source;
        this.file = file;
        type = file.word("TYPE").orElse(file.has("TIME_WINDOW") ? "VRPTW" : file.has("DEMAND") ? "CVRP" : "TSP");
        if (!ROUNDING.containsKey(type)) {
            throw file.keyword("TYPE")
                    .orElseThrow()
                    .badValue(
                            1,
                            "TYPE",
                            "is not one that Tandem reads",
                            "use one of " + String.join(", ", ROUNDING.keySet()));
        }
        if (!isTour()) {
            require("DEMAND");
            require("CAPACITY");
        }
        if (type.contains("TW")) {
            require("TIME_WINDOW");
        }
    }

    public static Contents read(Source source, Rows rows) {
        VrplibFile file = new VrplibFile(source, rows);
        VrplibReader reader = new VrplibReader(source, file);
        Nodes nodes = reader.nodes();
        return new Benchmark(source, nodes, reader.fleets())
                .on(VrplibLegs.of(source, file, nodes, requireNonNull(ROUNDING.get(reader.type))), Format.VRPLIB);
    }

    private boolean isTour() {
        return type.endsWith("TSP");
    }

    private void require(String field) {
        if (!file.has(field)) {
            throw source.error(
                    "A file of the TYPE " + type + " needs " + field + ".", "add it, or the file was cut short");
        }
    }

    private Nodes nodes() {
        int size = file.dimension();
        List<Row> points = file.rows(file.hasSection("NODE_COORD") ? "NODE_COORD" : "DISPLAY_DATA", size);
        List<Row> demands = file.rows("DEMAND", size);
        List<Row> windows = file.rows("TIME_WINDOW", size);
        List<Row> services = file.rows("SERVICE_TIME", size);
        List<Row> releases = file.rows("RELEASE_TIME", size);
        List<Row> prizes = file.rows("PRIZE", size);
        Set<Integer> depots = Set.copyOf(file.depots());
        Nodes nodes = new Nodes();
        for (int node = 0; node < size; node++) {
            boolean isDepot = depots.contains(node);
            // One service time for all means all customers.
            double service = isDepot && !file.hasSection("SERVICE_TIME") ? 0 : value(services, node, "service time", 0);
            nodes.add(
                    new Node(
                            demands.isEmpty() ? file.keyword("DIMENSION").orElseThrow() : demands.get(node),
                            node,
                            points.isEmpty()
                                    ? null
                                    : Node.planar(points.get(node).requireSize(3, "node, x, y")),
                            Node.Cargo.fromDepot(value(demands, node, "demand", 0)),
                            windows.isEmpty()
                                    ? Node.Hours.always(service)
                                    : Node.Hours.of(windows.get(node).requireSize(3, "node, open, close"), 1, service),
                            value(releases, node, "release time", 0),
                            value(prizes, node, "prize", 0)),
                    isDepot);
        }
        return nodes;
    }

    private List<VehicleType> fleets() {
        Row given = file.keyword("VEHICLES")
                .map(row -> row.requireSize(2, "VEHICLES and a number"))
                .orElse(null);
        long size = given != null ? VehicleType.size(given, 1) : isTour() ? 1 : Long.MAX_VALUE;
        if (VEHICLE_FIELDS.stream().noneMatch(file::hasSection)) {
            VehicleType fleet = fleets(size, 1).get(0);
            return given != null || file.has("VEHICLES_DEPOT")
                    ? List.of(fleet)
                    : file.depots().stream()
                            .map(depot -> fleet.between(depot, depot))
                            .toList();
        }
        if (size > Limits.ENTRIES) {
            throw source.error(
                    "Sections with a row for each vehicle need VEHICLES, up to the limit of " + Limits.ENTRIES + ".",
                    "add it, with the number of those rows");
        }
        return fleets(1, (int) size);
    }

    private List<VehicleType> fleets(long size, int count) {
        List<Row> capacities = file.rows("CAPACITY", count);
        List<Row> depots = file.rows("VEHICLES_DEPOT", count);
        List<Row> fixedCosts = file.rows("VEHICLES_FIXED_COST", count);
        List<Row> unitCosts = file.rows("VEHICLES_UNIT_DISTANCE_COST", count);
        List<Row> customers = file.rows("VEHICLES_ALLOWED_CLIENTS", count);
        List<Row> durations = file.rows("VEHICLES_MAX_DURATION", count);
        List<Row> reloads = file.rows("VEHICLES_RELOAD_DEPOT", count);
        List<Row> mostReloads = file.rows("VEHICLES_MAX_RELOADS", count);
        List<VehicleType> fleets = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int depot = depots.isEmpty()
                    ? file.depots().get(0)
                    : depot(depots.get(index).requireSize(2, "vehicle, depot"), 1);
            VehicleType fleet = VehicleType.of(size, value(capacities, index, "capacity", Node.UNLIMITED))
                    .between(depot, depot)
                    .costing(
                            value(fixedCosts, index, "fixed cost", 0) / COST_UNIT,
                            value(unitCosts, index, "cost of distance", COST_UNIT) / COST_UNIT)
                    .working(new VehicleType.Day(
                            value(durations, index, "longest duration", Node.UNLIMITED),
                            reloads.isEmpty() ? List.of() : depots(reloads.get(index)),
                            value(mostReloads, index, "number of reloads", Node.UNLIMITED)));
            fleets.add(customers.isEmpty() ? fleet : fleet.serving(listedNodes(customers.get(index))));
        }
        return fleets;
    }

    private List<Integer> depots(Row row) {
        return IntStream.range(1, row.size())
                .mapToObj(column -> depot(row, column))
                .distinct()
                .toList();
    }

    private int depot(Row row, int column) {
        int depot = file.location(row, column);
        if (!file.depots().contains(depot)) {
            throw row.badValue(column, "depot", "is not in DEPOT_SECTION", "add it there");
        }
        return depot;
    }

    private Set<Long> listedNodes(Row row) {
        return IntStream.range(1, row.size())
                .mapToObj(column -> (long) file.location(row, column))
                .collect(Collectors.toSet());
    }

    private static double value(List<Row> rows, int index, String name, double byDefault) {
        return rows.isEmpty()
                ? byDefault
                : rows.get(index)
                        .requireSize(2, "a number or keyword, and the " + name)
                        .number(1, name);
    }
}
