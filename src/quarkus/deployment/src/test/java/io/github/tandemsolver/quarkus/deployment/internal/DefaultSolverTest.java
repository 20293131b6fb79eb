package io.github.tandemsolver.quarkus.deployment.internal;

import static io.github.tandemsolver.quarkus.deployment.internal.Samples.movesOf;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.chained.api.PairMoves;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.phase.api.EvolutionMoves;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An app with no planning class, no model property and no Micrometer. */
class DefaultSolverTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Samples.class, Changes.class))
            .overrideConfigKey("quarkus.micrometer.enabled", "false")
            .overrideConfigKey("quarkus.tandem.threads", "2")
            .overrideConfigKey("quarkus.timefold.solver.environment-mode", "FULL_ASSERT")
            .overrideConfigKey("quarkus.timefold.solver.termination.spent-limit", "1h")
            .overrideRuntimeConfigKey("quarkus.timefold.solver.termination.spent-limit", "500ms");

    @Inject
    SolverConfig config;

    @Inject
    SolverManager<RoutePlan, String> solvers;

    @Inject
    ObjectMapper json;

    @Test
    void thePhasesFollowTheLimitThatTheAppStartsWith() {
        var evolution = movesOf(config.getPhaseConfigList().get(1));
        assertThat(evolution.getMoveIteratorFactoryClass()).isEqualTo(EvolutionMoves.class);
        assertThat(evolution.getMoveIteratorFactoryCustomProperties())
                .isEqualTo(Map.of("threads", "2", "timeHint", "PT0.48S"));
        assertThat(movesOf(config.getPhaseConfigList().get(2)).getMoveIteratorFactoryClass())
                .isEqualTo(PairMoves.class);
    }

    @Test
    void aProblemChangeReachesTheSolver() throws Exception {
        Changes.assertApplied(solvers, RoutePlan.of(Samples.line()));
    }

    @Test
    void aSolutionIsWrittenAsItsPlan() throws Exception {
        RoutePlan solved = solvers.solveBuilder()
                .withProblemId("json")
                .withProblem(RoutePlan.of(Samples.line()))
                .withConfigOverride(
                        new SolverConfigOverride<RoutePlan>().withTerminationSpentLimit(Duration.ofMillis(1_500)))
                .run()
                .getFinalBestSolution();
        String plan = """
                "distance": 80, "cost": 80,
                "routes": [{"vehicle": "van", "departure": 0, "end": 82, "distance": 80, "pinned": 0, "breaks": [], "stops": [
                  {"id": "a", "kind": "pickup", "location": 1, "arrival": 10, "start": 10, "departure": 12, "load": [3]},
                  {"id": "b", "kind": "delivery", "location": 2, "arrival": 22, "start": 22, "departure": 22, "load": [0]},
                  {"id": "c", "kind": "pickup", "location": 3, "arrival": 32, "start": 32, "departure": 32, "load": [2]},
                  {"id": "d", "kind": "delivery", "location": 4, "arrival": 42, "start": 42, "departure": 42, "load": [0]}]}],
                "unserved": [{"id": "piano", "kind": "single", "location": 1}]}""";
        assertThat(json.readTree(json.writeValueAsString(solved)))
                .isEqualTo(json.readTree("{\"score\": \"[0]hard/[0/-1/-1/-80]soft\"," + plan));
        assertThat(json.readTree(json.writeValueAsString(solved.toPlan()))).isEqualTo(json.readTree("{" + plan));
    }
}
