package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Decimals;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.Arrays;
import java.util.List;

/** Reads a header, {@code NODE_SECTION}, a row for each leg in {@code DISTANCETIME_SECTION}, and the depot. */
public final class JdReader {
    private static final double MISSING = -1;

    private final Source source;
    private final Nodes nodes;
    private final double[] distances;
    private final double[] times;

    private JdReader(Source source, Nodes nodes) {
        this.source = source;
        this.nodes = nodes;
        distances = new double[nodes.size() * nodes.size()];
        times = new double[distances.length];
        Arrays.fill(distances, MISSING);
    }

    public static Contents read(Source source, Rows rows) {
        Header header =
                new Header(rows, "NODE_SECTION", "DIMENSION", "VEHICLES", "DISPATCHINGCOST", "UNITCOST", "CAPACITY");
        Nodes nodes = Nodes.readUntil("DISTANCETIME_SECTION", rows, Node::simultaneousOnRoads);
        Nodes.checkCount(header.line("DIMENSION"), 1, "DIMENSION", nodes.size());
        Benchmark benchmark = new Benchmark(
                source,
                nodes,
                List.of(VehicleType.of(VehicleType.size(header.line("VEHICLES"), 1), header.number("CAPACITY"))
                        .costing(header.number("DISPATCHINGCOST"), header.number("UNITCOST"))));
        JdReader legs = new JdReader(source, nodes);
        Row row = rows.expect("DEPOT_SECTION");
        for (; !row.is("DEPOT_SECTION"); row = rows.expect("DEPOT_SECTION")) {
            legs.add(row);
        }
        legs.complete(row);
        Row depot = rows.expect("the depot's id").requireSize(1, "the depot's id");
        if (depot.whole(0, "depot") != 0) {
            throw depot.badValue(0, "depot", "must be node 0", "renumber the nodes");
        }
        return benchmark.on(legs.network(header), Format.JD);
    }

    private void add(Row row) {
        row.requireSize(4, "from, to, distance, time");
        int leg = location(row, 0) * nodes.size() + location(row, 1);
        if (distances[leg] != MISSING) {
            throw row.error(
                    "The leg from (" + row.field(0) + ") to (" + row.field(1) + ") is given twice.", "remove one");
        }
        distances[leg] = row.number(2, "distance");
        times[leg] = row.number(3, "travel time");
    }

    private int location(Row row, int index) {
        int location = nodes.location(row.whole(index, "node"));
        if (location < 0) {
            throw row.badValue(index, "node", "is not in NODE_SECTION", "add it there, or remove its legs");
        }
        return location;
    }

    private void complete(Row sectionEnd) {
        for (int leg = 0; leg < distances.length; leg++) {
            if (distances[leg] == MISSING) {
                long from = nodes.get(leg / nodes.size()).id();
                long to = nodes.get(leg % nodes.size()).id();
                if (from != to) {
                    throw sectionEnd.error(
                            "DISTANCETIME_SECTION lacks the leg from (" + from + ") to (" + to + ").",
                            "add a row for it");
                }
                distances[leg] = 0;
            }
        }
    }

    private ScaledTravel network(Header header) {
        long wanted = Math.max(Decimals.exactScale(times), nodes.timeScale());
        long timeScale = Decimals.fitting(source, "times", wanted, nodes.horizon() + largestSum(times));
        double perVehicle = header.number("DISPATCHINGCOST");
        double perDistance = header.number("UNITCOST");
        long priceScale = Decimals.exactScale(perVehicle, perDistance);
        double largestCost = (largestSum(distances) * perDistance + nodes.size() * perVehicle) * priceScale;
        long distanceScale = Decimals.fitting(
                source, "distances", Decimals.exactScale(distances), Math.max(largestSum(distances), largestCost));

        return new ScaledTravel(
                Travel.of(matrix(times, timeScale)).withDistances(matrix(distances, distanceScale)),
                timeScale,
                distanceScale,
                null);
    }

    private double largestSum(double[] legs) {
        double longest = 0;
        for (double leg : legs) {
            longest = Math.max(longest, leg);
        }
        return longest * 2 * nodes.size();
    }

    private Matrix matrix(double[] legs, long scale) {
        int size = nodes.size();
        return Matrix.of(size, (from, to) -> Decimals.scaled(legs[from * size + to], scale));
    }
}
