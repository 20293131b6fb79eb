package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmFlagsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"nsga2", "memetic", "r2-ibea", "r2-ibea-ls", "grga", "gga", "ckkl"})
    void everyAlgorithmIsListedAndSolves(String name) throws IOException {
        assertThat(Run.tandem("operators").out()).contains("  " + name + " ");
        assertThat(Run.tandem(
                                "solve",
                                Run.SAMPLE,
                                "--algorithm",
                                name,
                                "--crossover",
                                "bcrcd,srex",
                                "--population-size",
                                5,
                                "--threads",
                                1,
                                "--config",
                                Run.stepLimit(folder, 3))
                        .code())
                .isZero();
    }

    @Test
    void aWrongNameFailsAtStartUpAndListsTheRightOnes() throws IOException {
        Run.tandem("solve", Run.SAMPLE, "--algorithm", "nsga").assertRefused("(nsga)", "nsga2", "grga");
        Run.tandem("solve", Run.SAMPLE, "--crossover", "bcrc").assertRefused("(bcrc)", "bcrcd", "rari");
        Run.tandem("solve", Run.SAMPLE, "--objectives", "vehicles,speed").assertRefused("(speed)", "waiting");
        Run.tandem("solve", Run.SAMPLE, "--mutation-rate", 2).assertRefused("from 0 to 1");
        Run.tandem("solve", Run.SAMPLE, "--front", folder.resolve("nowhere/front.json"))
                .assertRefused("nowhere");
        Path same = folder.resolve("same.json");
        Run.tandem("solve", Run.SAMPLE, "--front", same, "--out", same).assertRefused("same.json");
        Path config = Files.writeString(folder.resolve("solver.xml"), """
                <solver><customPhase>
                  <customPhaseCommandClass>io.github.tandemsolver.phase.api.EvolutionCommand</customPhaseCommandClass>
                  <customProperties><property name="crossover" value="%s"/></customProperties>
                </customPhase></solver>""".formatted("bcrc"));
        Run.tandem("solve", Run.SAMPLE, "--config", config).assertRefused("(bcrc)", "bcrcd");
        Run.tandem("solve", Run.SAMPLE, "--config", config, "--algorithm", "gga")
                .assertRefused("has phases of its own", "algorithm");
    }

    @Test
    void everyPlanOfAWrittenFrontPassesCheckAtItsValues() throws IOException {
        Path file = folder.resolve("front.json");
        assertThat(Run.tandem(
                                "solve",
                                Run.SAMPLE,
                                "--threads",
                                1,
                                "--config",
                                Run.stepLimit(folder, 40),
                                "--objectives",
                                "vehicles,distance,longest-route",
                                "--front-size",
                                6,
                                "--front",
                                file)
                        .code())
                .isZero();
        JsonNode front = new ObjectMapper().readTree(file.toFile());
        assertThat(front.get("objectives"))
                .map(JsonNode::asText)
                .containsExactly("vehicles", "distance", "longest-route");
        assertThat(front.get("plans")).hasSizeBetween(2, 6);
        for (JsonNode plan : front.get("plans")) {
            StringBuilder routes = new StringBuilder();
            plan.get("routes")
                    .forEach(route -> routes.append("Route 1 : ")
                            .append(route.toString().replaceAll("\\D", " "))
                            .append('\n'));
            assertThat(Run.tandem("check", Run.SAMPLE, Files.writeString(folder.resolve("member.sol"), routes))
                            .out())
                    .contains(String.format(
                            Locale.ROOT,
                            "valid: %s vehicles, distance %.2f",
                            plan.at("/values/0"),
                            plan.at("/values/1").asDouble()));
        }
    }
}
