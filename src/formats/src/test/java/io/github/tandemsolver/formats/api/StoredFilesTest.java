package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command wrote these samples, all but the instance day.json. Never edit them: a new version gets a new folder. */
class StoredFilesTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/stored/version-1");

    private final Instance day = Instance.read(VERSION_1.resolve("day.json"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"day.sol", "day-plan.json"})
    void aPlanOpensAndIsStillWrittenAlike(String name) {
        Plan plan = PlanFiles.read(day, VERSION_1.resolve(name));
        assertThat(plan.routes()).singleElement().satisfies(route -> {
            assertThat(route.vehicle().id()).isEqualTo("7");
            assertThat(route.pinned()).isEqualTo(1);
            assertThat(route.stops())
                    .map(stop -> stop.kind() + " " + stop.id())
                    .containsExactly("PICKUP 5", "DELIVERY 6", "SINGLE 5");
        });
        assertThat(plan.violations()).isEmpty();
        assertThat(day.units().cost(plan.cost())).isEqualTo(500 + 120 + 200 + 150 + 400);

        PlanFiles.write(day, plan, folder.resolve(name));
        assertThat(Samples.text(folder.resolve(name)))
                .isEqualToNormalizingNewlines(Samples.text(VERSION_1.resolve(name)));
    }

    @Test
    void aGeneratedInstanceOpensWithItsPlan() {
        Instance pairs = Instance.read(VERSION_1.resolve("pairs.txt"));
        Plan plan = PlanFiles.read(pairs, VERSION_1.resolve("pairs.sol"));
        assertThat(plan.routes()).hasSize(2);
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
        assertThat(pairs.units().distance(plan.distance())).isCloseTo(367.14, within(0.005));
    }

    /** Only users' programs read a front. */
    @Test
    void aFrontIsStillWrittenAlike() throws IOException {
        Path file = folder.resolve("front.json");
        PlanFiles.writeFront(day, Samples.front(read("Route 7 : p5 6 j5"), read("Route 7 : p5 6\nRoute 3 : j5")), file);
        assertThat(file).hasSameTextualContentAs(VERSION_1.resolve("day-front.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format_version : 2~Route 7 : p5 6                 | 2
            FORMAT_VERSION 10~Route 7 : a new kind of stop    | 10
            {"routes": [], "format_version": 2}               | 2
            {"format_version": 10, "routes": {"new": "kind"}} | 10
            """)
    void aLaterVersionIsRefused(String text, int version) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("The format version (" + version + ")", "a later release");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day.sol       | Solution | format_version : 1
            day-plan.json | "code"   | "format_version": 1, "code"
            """)
    void aPlanMayNameVersion1(String name, String plain, String marked) throws IOException {
        Path file = VERSION_1.resolve(name);
        assertThat(read(Samples.text(file).replace(plain, marked)).routes())
                .isEqualTo(PlanFiles.read(day, file).routes());
    }

    private Plan read(String text) throws IOException {
        return PlanFiles.read(day, Files.writeString(folder.resolve("given"), text));
    }
}
