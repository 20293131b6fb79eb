package io.github.tandemsolver.electricformats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.internal.model.Journey;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.electricformats.api.ElectricGenerator;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantedDayTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 5, csv", "10, 25, json", "25, 25, csv", "60, 5, json", "500, 1, csv"})
    void thePlantedPlanIsValidAndItsDeadlinesAreNear(int requests, int seeds, String format) {
        for (int seed = 0; seed < seeds; seed++) {
            Path file = folder.resolve("day." + format);
            ElectricGenerator.write(requests, seed, true, file);
            ElectricInstance instance = ElectricInstance.read(file).withoutTransfers();
            ElectricPlan plan = new PlantedDay(requests, seed).planFor(instance.problem());

            assertThat(Simulation.replay(plan)).isEmpty();
            assertThat(plan.unserved()).isEmpty();
            assertThat(Journey.allOf(plan.problem(), plan.tours()).stream().flatMap(journey -> journey.calls.stream()))
                    .filteredOn(call -> !call.stop().isPickup())
                    .allMatch(call -> instance.time(call.stop().request().deadline())
                            < 1.1 * instance.time(call.arrival()) + 0.003);
            if (requests <= 25) {
                assertThat(instance.problem().vehicles()).isEqualTo(3);
            }
        }
    }

    @Test
    void theSampleRegenerates() {
        ElectricGenerator.write(25, 1, true, folder.resolve("day.json"));
        assertThat(folder.resolve("day.json")).hasSameTextualContentAs(Path.of("../../data/electric-25.json"));
    }
}
