package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.testing.PublicInstances;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedPlansTest {
    @ParameterizedTest
    @ValueSource(strings = {".txt", ".vrpsdptw"})
    void everyBestKnownPlanIsValid(String extension) {
        List<Path> files = PublicInstances.endingIn(extension).stream()
                .filter(file -> Files.exists(PublicInstances.planOf(file))
                        && !file.getParent().endsWith("darp"))
                .toList();
        assertThat(files).isNotEmpty().allSatisfy(file -> {
            Instance instance = Instance.read(file);
            Plan plan = PlanFiles.read(instance, PublicInstances.planOf(file));

            assertThat(plan.violations()).isEmpty();
            assertThat(plan.unserved()).isEmpty();
            assertThat(instance.warnings()).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "cvrp, 1",
        "hfvrp, 1",
        "vrptw, 1",
        "tsp, 1",
        "mdvrptw, 1000",
        "sdvrptw, 1000",
        "mtvrptwr, 10",
        "pcvrptw, 10"
    })
    void aFamilysPlansHaveTheirPublishedCost(String family, int scale) {
        List<Path> files = PublicInstances.endingIn(".vrp").stream()
                .filter(file -> file.getParent().endsWith(family))
                .toList();
        assertThat(files).isNotEmpty().allSatisfy(file -> {
            Instance instance = Instance.read(file);
            Plan plan = PlanFiles.read(instance, PublicInstances.planOf(file));
            double published = Double.parseDouble(
                    Samples.text(PublicInstances.planOf(file)).replaceFirst("(?s).*Cost:? *([\\d.]+).*", "$1"));

            assertThat(plan.violations()).isEmpty();
            // Some plans for mixed fleets state their cost in hundred-thousandths.
            assertThat(instance.units().cost(plan.cost()))
                    .isCloseTo(published > 1e9 ? published / 1e5 : published / scale, within(0.006));
        });
    }
}
