package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.testing.PublicInstances;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Table I of Denysova et al. names neither its instances nor its weights; these reproduce its first three columns. */
class DenysovaTableTest {
    @ParameterizedTest
    @CsvSource({"rcdp1001, 6348.98236", "rcdp2501, 10551.0529", "rcdp5001, 18994.1825"})
    void theBestKnownPlanScores2000AVehiclePlusItsDistance(String name, double score) {
        Path file = PublicInstances.named(name + ".txt");
        Instance instance = Instance.read(file);

        Plan plan = PlanFiles.read(instance, PublicInstances.planOf(file));

        assertThat(2000 * plan.routes().size() + instance.units().distance(plan.distance()))
                .isCloseTo(score, within(0.001));
    }
}
