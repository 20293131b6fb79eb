package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the formats that have a row of numbers about the fleet, then a row for the depot and for each stop. */
public final class PlaneReader {
    /** A row of numbers that is this long is meant as a node. */
    public static final int SHORTEST_NODE = 6;

    private final Source source;
    private final List<Row> titles = new ArrayList<>();
    private final Row depot;
    private final Nodes nodes = new Nodes();

    private PlaneReader(Source source, Rows rows, Function<Row, Node> layout) {
        this.source = source;
        Row row = rows.expect("the depot's row");
        for (; row.size() < SHORTEST_NODE || !row.isMostlyNumbers(); row = rows.expect("the depot's row")) {
            titles.add(row);
        }
        depot = row;
        for (; row != null; row = rows.next()) {
            nodes.addAfterDepot(layout.apply(row));
        }
    }

    public static Contents liLim(Source source, Rows rows) {
        PlaneReader file = new PlaneReader(source, rows, Node::paired);
        Row header = file.header(3, "three numbers", "vehicles, capacity, speed");
        // Published files give speeds of 0 and 1, and all mean 1.
        if (header.number(2, "speed") != 0 && header.number(2, "speed") != 1) {
            source.warn("speed", header.place(), "The speed is not used: travel time equals distance.");
        }
        return file.contents(Format.LI_LIM, fleet(header, 0));
    }

    public static Contents wangChen(Source source, Rows rows) {
        PlaneReader file = new PlaneReader(source, rows, Node::simultaneous);
        Row header = file.header(3, "three numbers", "customers, vehicles, capacity");
        Nodes.checkCount(header, 0, "number of customers", file.nodes.size() - 1);
        return file.contents(Format.WANG_CHEN, fleet(header, 1));
    }

    public static Contents solomon(Source source, Rows rows) {
        PlaneReader file = new PlaneReader(source, rows, Node::delivery);
        // Some copies have the lines "VEHICLE NUMBER 25" and "CAPACITY 200" instead of a row under a caption.
        Row size = file.labelled("VEHICLE", 3);
        Row capacity = file.labelled("CAPACITY", 2);
        return file.contents(
                Format.SOLOMON,
                size != null && capacity != null
                        ? VehicleType.of(VehicleType.size(size, 2), capacity.number(1, "capacity"))
                        : fleet(file.header(2, "two numbers", "vehicles, capacity"), 0));
    }

    private Row header(int size, String kind, String columns) {
        return titles.stream()
                .filter(Row::isMostlyNumbers)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> depot.error(
                        "The nodes must follow a row of " + kind + ": " + columns + ".", "add or correct that row"))
                .requireSize(size, columns);
    }

    private @Nullable Row labelled(String word, int size) {
        return titles.stream()
                .filter(row -> row.size() == size && row.startsWith(word) && row.isNumber(size - 1))
                .findFirst()
                .orElse(null);
    }

    private static VehicleType fleet(Row header, int column) {
        return VehicleType.of(VehicleType.size(header, column), header.number(column + 1, "capacity"));
    }

    private Contents contents(Format format, VehicleType fleet) {
        return new Benchmark(source, nodes, List.of(fleet)).on(ScaledTravel.euclidean(source, nodes), format);
    }
}
