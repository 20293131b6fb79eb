package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.List;

/** Reads a header, {@code NODES}, a full matrix of travel times under {@code EDGES}, and {@code EOF}. */
public final class SartoriBuriolReader {
    private SartoriBuriolReader() {}

    public static Contents read(Source source, Rows rows) {
        Header header = new Header(rows, "NODES", "SIZE", "CAPACITY");
        Nodes nodes = Nodes.readUntil("EDGES", rows, Node::pairedOnRoads);
        Nodes.checkCount(header.line("SIZE"), 1, "SIZE", nodes.size());
        for (int location = 0; location < nodes.size(); location++) {
            if (nodes.get(location).id() != location) {
                throw nodes.get(location)
                        .row()
                        .badValue(0, "id", "must be " + location + ", its row under EDGES", "sort the nodes by id");
            }
        }
        Benchmark benchmark =
                new Benchmark(source, nodes, List.of(VehicleType.of(Long.MAX_VALUE, header.number("CAPACITY"))));
        long[] times = new long[nodes.size()];
        Matrix matrix = Matrix.of(times.length, (from, to) -> {
            if (to == 0) {
                readTimes(rows, times);
            }
            return times[to];
        });
        Row last = rows.expect("EOF");
        if (!last.is("EOF")) {
            throw last.error(
                    "EOF must follow the " + times.length + " rows of EDGES.", "remove a row, or add the word");
        }
        return benchmark.on(ScaledTravel.of(matrix, 1), Format.SARTORI_BURIOL);
    }

    private static void readTimes(Rows rows, long[] times) {
        Row row = rows.expect("the last row of EDGES").requireSize(times.length, "a travel time to each node");
        for (int to = 0; to < times.length; to++) {
            times[to] = row.whole(to, "travel time");
        }
    }
}
