package io.github.tandemsolver.roads.testing;

import io.github.tandemsolver.formats.api.Point;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A made-up region, as OpenStreetMap XML: a square of towns with 400 junctions each, joined by country roads. Every eighth of
 * those is a trunk road. Like real maps, and unlike one endless grid, it can be cut in two by cutting few roads.
 */
public record Region(int townsAcross) {
    private static final int SIDE = 20;
    /** The country between two towns is as wide as so many blocks. */
    private static final int COUNTRY = 10;

    private static final int MAIN_STREET = SIDE / 2;

    public void write(Writer xml) throws IOException {
        xml.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\" generator=\"Tandem's made-up region\">\n");
        int width = townsAcross * SIDE;
        for (long node = 0; node < (long) width * width; node++) {
            SplittableRandom random = new SplittableRandom(node);
            Town.node(
                    xml,
                    node + 1,
                    new Point(
                            -30 + 0.00176 * blocksTo(node % width, random),
                            40 + 0.00135 * blocksTo(node / width, random)));
        }
        for (long node = 0; node < (long) width * width; node++) {
            long column = node % width;
            long row = node / width;
            if (column + 1 < width && leadsOn(column, row)) {
                Town.way(
                        xml,
                        2 * node + 1,
                        List.of(node + 1, node + 2),
                        "highway",
                        typeOf(row),
                        "oneway",
                        row % SIDE % 6 == 3 ? "yes" : "no");
            }
            boolean isThrough = column % SIDE == 0 || column % SIDE == SIDE - 1 || column % 5 == 0;
            if (row + 1 < width && leadsOn(row, column) && (isThrough || new SplittableRandom(~node).nextBoolean())) {
                Town.way(xml, 2 * node + 2, List.of(node + 1, node + 1 + width), "highway", typeOf(column));
            }
        }
        xml.write("</osm>\n");
    }

    private static double blocksTo(long line, SplittableRandom random) {
        long townsBefore = line / SIDE;
        return (double) (line + townsBefore * COUNTRY) + random.nextDouble(-0.2, 0.2);
    }

    /** Only the main street leaves a town. */
    private static boolean leadsOn(long position, long street) {
        return position % SIDE < SIDE - 1 || street % SIDE == MAIN_STREET;
    }

    private static String typeOf(long street) {
        return street % SIDE != MAIN_STREET
                ? (street % 5 == 0 ? "tertiary" : "residential")
                : street / SIDE % 8 == 4 ? "trunk" : "secondary";
    }
}
