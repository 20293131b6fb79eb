package io.github.tandemsolver.service.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.formats.internal.Source;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocationLimitTest {
    private static final Source SOURCE = new Source("file", false, 40, null);

    @Test
    void countsTheNodesOfTextFormats() throws IOException {
        has(51, Client.sample("pairs-25.txt"));
        has(3, "NODE_SECTION\n" + "0,0,0,0,100,0\n".repeat(3) + "DISTANCETIME_SECTION\n" + "0,1,5,5\n".repeat(6));
        has(10, "NODES\n" + "0 4 4 0 0 9 0 0 0\n".repeat(10) + "EDGES\n" + "0 1 2 3 4 5 6 7 8 9\n".repeat(10));
    }

    @Test
    void countsEachPairOfCoordinatesOnce() {
        has(3, """
                Monday
                {"vehicles": [{"start": [1, 1], "END": [2, 2], "time_window": [0, 9], "costs": {"fixed": 1}}],
                 "jobs": [{"location": [1.0, 1]}], "shipments": [{"pickup": {"Location": [3, 3]}}]}""");
    }

    @Test
    void takesTheSizeOfAMatrixFromItsFirstRow() {
        has(4, "{\"matrix\": [[0, 0, 0, 0]");
        for (String kind : List.of("durations", "Distances", "costs")) {
            has(3, "{\"matrices\": {\"a\": {\"durations\": [[0]]}, \"b\": {\"" + kind + "\": [[0, 1, 2]]}}}");
        }
    }

    private static void has(int locations, String file) {
        for (byte[] bytes : List.of(file.getBytes(UTF_8), file.getBytes(UTF_16))) {
            new LocationLimit(locations).check(SOURCE, bytes);
            assertThatThrownBy(() -> new LocationLimit(locations - 1).check(SOURCE, bytes))
                    .hasMessageContaining("at most " + (locations - 1) + " locations");
        }
    }
}
