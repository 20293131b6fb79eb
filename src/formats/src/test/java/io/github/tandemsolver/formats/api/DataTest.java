package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples in data/, and the generator that makes most of them. */
class DataTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {25, 50, 200})
    void theSamplesRegenerate(int requests) {
        Path file = folder.resolve("pairs.txt");
        InstanceGenerator.write(requests, 1, file);
        assertThat(file).hasSameTextualContentAs(Samples.ROOT.resolve("data/pairs-" + requests + ".txt"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 49, 120, 700})
    void everyGeneratedRequestCanBeServed(int requests) {
        Path file = folder.resolve("pairs.txt");
        for (long seed = 0; seed < 5; seed++) {
            InstanceGenerator.write(requests, seed, file);
            Problem problem = Instance.read(file).problem();
            assertThat(problem.vehicles()).hasSize(requests);
            assertThat(problem.requests())
                    .hasSize(requests)
                    .allMatch(request -> servesAlone(problem.vehicles().get(0), request));
        }
    }

    @Test
    void theGeneratorRefusesSizesThatCannotBeRead() {
        assertThatThrownBy(() -> InstanceGenerator.write(10_001, 1, folder.resolve("pairs.txt")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("between 1 and 10000");
    }

    @Test
    void theDispatchSampleCanBeServedWhole() throws IOException {
        Instance instance = Instance.read(Samples.ROOT.resolve("data/dispatch.json"));
        Plan plan = PlanFiles.read(instance, Files.writeString(folder.resolve("plan.sol"), """
                Route 1 : 11 12 102 21 22 103 104
                Route 2 : 101 31 32
                Route 3 : 51 52 41 42
                """));
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
    }

    private static boolean servesAlone(Vehicle vehicle, Request request) {
        return Route.of(vehicle, request.stops()).schedule().violations().isEmpty();
    }
}
