package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.list.api.ListRoutePlan;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListModelTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Samples.class, Changes.class))
            .overrideConfigKey("quarkus.tandem.model", "list")
            .overrideConfigKey("quarkus.timefold.solver.environment-mode", "FULL_ASSERT")
            .overrideConfigKey("quarkus.timefold.solver.termination.spent-limit", "700ms");

    @Inject
    SolverManager<ListRoutePlan, String> solvers;

    @Inject
    ObjectMapper json;

    @Test
    void thePropertyChoosesBetweenTwoJars() throws Exception {
        JsonNode solved = json.valueToTree(
                solvers.solve("line", ListRoutePlan.of(Samples.line())).getFinalBestSolution());
        assertThat(solved.get("score").asText()).isEqualTo("[0]hard/[0/-1/-1/-80]soft");
        assertThat(solved.findValuesAsText("id")).containsExactly("a", "b", "c", "d", "piano");
    }

    @Test
    void aProblemChangeReachesTheSolver() throws Exception {
        Changes.assertApplied(solvers, ListRoutePlan.of(Samples.line()));
    }
}
