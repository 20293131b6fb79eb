package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.testing.PublicInstances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final String INSTANCE = """
            2 10 1
            0 0 0 0 0 42 0 0 0
            1 3 4 6 0 50 0 0 2
            2 6 8 -6 0 25 0 1 0
            3 0 5 6 0 50 0 0 4
            4 0 20 -6 0 50 0 3 0
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2, 3 4     | 0 | valid: 2 vehicles, distance 60.00
            2 1, 3 4     | 1 | before
            1 4, 3 2     | 1 | not its delivery 2
            1 3 2 4      | 1 | overloaded by 2
            3 4 1 2      | 1 | late
            1 2 3 4      | 1 | depot
            1 2          | 1 | request (3 to 4) is not served
            1 2 1, 3 4   | 1 | twice
            1 2, 3 4 9   | 1 | 9
            """)
    void givesAVerdictWithItsReason(String routes, int code, String phrase) throws IOException {
        String plan = Stream.of(routes.split(","))
                .map(route -> "Route 1 : " + route + "\n")
                .collect(Collectors.joining());
        Run run = Run.tandem(
                "check",
                Files.writeString(folder.resolve("i.txt"), INSTANCE),
                Files.writeString(folder.resolve("p.sol"), plan));
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.out()).contains(phrase);
    }

    @Test
    void acceptsPublishedPlansAtTheirPublishedCost() {
        Map.of(
                        "li-lim/lc101",
                        "10 vehicles, distance 828.94",
                        "sartori-buriol/bar-n100-1",
                        "6 vehicles, distance 732.00")
                .forEach((name, figures) -> assertThat(Run.tandem(
                                        "check",
                                        PublicInstances.named(name + ".txt"),
                                        PublicInstances.named(name + ".sol"))
                                .out())
                        .contains(figures));
    }
}
