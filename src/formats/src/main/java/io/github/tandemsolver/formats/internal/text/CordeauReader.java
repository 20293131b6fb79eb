package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.geometry.Plane;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads Cordeau's files with several depots, and his dial-a-ride files. */
public final class CordeauReader {
    private static final int MULTI_DEPOT = 2;
    private static final int MULTI_DEPOT_WITH_WINDOWS = 6;

    /** The published optimal costs of the dial-a-ride instances hold with legs rounded down to these parts. */
    private static final long DIAL_A_RIDE_SCALE = 10_000;

    private CordeauReader() {}

    public static Contents multiDepot(Source source, Rows rows) {
        Row header = header(rows, 4, "type, vehicles, customers, depots");
        long type = header.whole(0, "type");
        if (type != MULTI_DEPOT && type != MULTI_DEPOT_WITH_WINDOWS) {
            throw header.badValue(
                    0,
                    "type",
                    "must be 2 or 6: of Cordeau's numbered types, Tandem reads those with several depots",
                    "convert the file: " + Source.KNOWN_FORMATS);
        }
        long customers = count(header, 2, "number of customers", Limits.STOPS);
        long depots = count(
                header, 3, "number of depots", Limits.VEHICLES / Math.min(VehicleType.size(header, 1), customers));
        List<Row> limits = new ArrayList<>();
        while (limits.size() < depots) {
            limits.add(rows.expect("the limits of each depot").requireSize(2, "longest duration, capacity"));
        }
        Nodes nodes = new Nodes();
        while (nodes.size() < customers + depots) {
            nodes.add(site(rows.expect("the last depot's row"), type), nodes.size() >= customers);
        }
        Row extra = rows.next();
        if (extra != null) {
            throw extra.error(
                    "The file has more than the " + customers + " customers and " + depots + " depots of "
                            + header.place() + ".",
                    "correct those numbers");
        }
        List<VehicleType> fleets = new ArrayList<>();
        for (Row row : limits) {
            int depot = (int) customers + fleets.size();
            fleets.add(VehicleType.of(VehicleType.size(header, 1), row.number(1, "capacity"))
                    .between(depot, depot)
                    .working(day(row, 0)));
        }
        return new Benchmark(source, nodes, fleets)
                .on(ScaledTravel.euclidean(source, nodes), Format.CORDEAU_MULTI_DEPOT);
    }

    public static Contents dialARide(Source source, Rows rows) {
        Row header = header(rows, 5, "vehicles, stops, longest duration, capacity, longest ride");
        long announced = count(header, 1, "number of stops", Limits.STOPS);
        List<Row> listed = new ArrayList<>();
        for (Row row = rows.next(); row != null && listed.size() <= 2 * announced + 2; row = rows.next()) {
            listed.add(row.requireSize(7, "id, x, y, service, load, open, close"));
        }
        // The depot may be listed again as the end, and some copies announce the requests instead of the stops.
        int requests = (listed.size() - 1) / 2;
        if (announced != requests) {
            Nodes.checkCount(header, 1, "number of stops", 2 * requests);
        }
        Nodes nodes = new Nodes();
        for (Row row : listed) {
            int id = nodes.size();
            if (row.whole(0, "id") != id) {
                throw row.badValue(0, "id", "must be " + id, "sort the rows: the depot, the pickups, the deliveries");
            }
            Node.Hours hours = Node.Hours.of(row, 5, row.number(3, "service time"));
            boolean isDepot = id == 0 || id > 2 * requests;
            Node.Cargo cargo = isDepot
                    ? Node.Cargo.fromDepot(row.signed(4, "load"))
                    : id <= requests
                            ? new Node.Cargo(
                                    Stop.Kind.PICKUP,
                                    0,
                                    row.number(4, "load of a pickup"),
                                    id + requests,
                                    header.number(4, "longest ride"))
                            : new Node.Cargo(Stop.Kind.DELIVERY, -row.signed(4, "load"), 0, id - requests);
            nodes.add(new Node(row, id, Node.planar(row), cargo, hours), isDepot);
        }
        VehicleType fleet = VehicleType.of(VehicleType.size(header, 0), header.number(3, "capacity"))
                .between(0, listed.size() % 2 == 0 ? listed.size() - 1 : 0)
                .working(day(header, 2));
        return new Benchmark(source, nodes, List.of(fleet))
                .on(ScaledTravel.of(nodes, Plane.roundingDown(DIAL_A_RIDE_SCALE)), Format.CORDEAU_DIAL_A_RIDE);
    }

    private static Row header(Rows rows, int size, String columns) {
        Row row = rows.expect(columns);
        while (row.size() != size || !row.isMostlyNumbers()) {
            row = rows.expect(columns);
        }
        return row;
    }

    private static long count(Row header, int column, String name, long most) {
        long count = header.whole(column, name);
        if (count == 0 || count > most) {
            throw header.badValue(column, name, "must be between 1 and the limit of " + most, "split the problem");
        }
        return count;
    }

    /** The visit frequency and its list of combinations matter only to periodic problems. */
    private static Node site(Row row, long type) {
        boolean hasWindow = type == MULTI_DEPOT_WITH_WINDOWS;
        if (hasWindow || row.size() != 5) {
            long combinations = row.size() < 7 ? 0 : Math.min(row.whole(6, "number of combinations"), Limits.ENTRIES);
            row.requireSize(
                    7 + (int) combinations + (hasWindow ? 2 : 0),
                    "id, x, y, service, demand, frequency, number of combinations, each combination"
                            + (hasWindow ? ", open, close" : ""));
        }
        double service = row.number(3, "service time");
        return new Node(
                row,
                row.whole(0, "id"),
                Node.planar(row),
                Node.Cargo.fromDepot(row.number(4, "demand")),
                hasWindow ? Node.Hours.of(row, row.size() - 2, service) : Node.Hours.always(service));
    }

    /** Zero means no limit. */
    private static VehicleType.Day day(Row row, int column) {
        double longest = row.number(column, "longest duration");
        return VehicleType.Day.lasting(longest > 0 ? longest : Node.UNLIMITED);
    }
}
