package io.github.tandemsolver.roads.internal.map;

import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.RoadTravel;
import io.github.tandemsolver.roads.testing.Region;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Measures the figures of docs/roads.md. Takes a map, a cache, a profile, and perhaps the towns across a region to write as the map first. */
public final class MapDriver {
    private MapDriver() {}

    public static void main(String[] arguments) throws IOException {
        Path map = Path.of(arguments[0]);
        Mode mode = Mode.of(arguments[2]).orElseThrow();
        if (arguments.length > 3) {
            try (Writer xml = Files.newBufferedWriter(map)) {
                new Region(Integer.parseInt(arguments[3])).write(xml);
            }
        }
        MapRouter router = new MapRouter(map, Path.of(arguments[1]), System.err::println);
        Network network = timed("Importing or loading", () -> router.networkOf(mode));
        System.gc();
        Runtime java = Runtime.getRuntime();
        System.out.printf(
                "%d junctions in %d MB%n",
                network.hopper.getBaseGraph().getNodes(), (java.totalMemory() - java.freeMemory()) >> 20);
        SplittableRandom random = new SplittableRandom(1);
        for (int size : new int[] {1_000, 1_000, 1_000, 5_000}) {
            List<Point> points = MatrixTest.pointsOn(network, mode, size + 1, random);
            RoadTravel matrices = timed(
                    size + " points",
                    () -> RoadTravel.empty(1, 1).extendedTo(points.subList(0, size), router, mode.label()));
            timed("  and one more", () -> matrices.extendedTo(points, router, mode.label()));
        }
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long began = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%-22s %7.2f s%n", what, (System.nanoTime() - began) / 1e9);
        return result;
    }
}
