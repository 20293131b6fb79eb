package io.github.tandemsolver.electricformats.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command wrote these samples. Never edit them: a new version gets a new folder. */
class StoredElectricFilesTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/stored/version-1");

    @ParameterizedTest
    @ValueSource(strings = {"day.json", "day.csv"})
    void aGeneratedInstanceOpensWithItsPlan(String name, @TempDir Path folder) {
        ElectricInstance day = ElectricInstance.read(VERSION_1.resolve(name));
        ElectricPlan plan = day.readPlan(VERSION_1.resolve("plan.json"));

        assertThat(day.violations(plan)).isEmpty();
        assertThat(plan.unserved()).isEmpty();
        day.writePlan(plan, folder.resolve("plan.json"));
        assertThat(folder.resolve("plan.json")).hasSameTextualContentAs(VERSION_1.resolve("plan.json"));
    }
}
