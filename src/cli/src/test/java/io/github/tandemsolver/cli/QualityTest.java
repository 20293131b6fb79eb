package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.testing.PublicInstances;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.phase.api.Evolution;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How good the default search is at a fixed effort: one seed, one thread and a number of steps, with no clock. A ceiling is
 * the gap to the best known cost, in per cent.
 */
class QualityTest {
    private static final int STEPS = 150;

    /** The best known figures are those of runs with twenty times the steps. */
    @ParameterizedTest
    @CsvSource({
        "tour, 0, 1, 10753, 1.5",
        "capacities, 0, 10, 18057, 0.1",
        "windows, 0, 9, 21715, 0.8",
        "mixed fleet, 0, 9, 25942, 2.4",
        "overbooked, 30, 4, 15648, 0",
        "returns, 0, 10, 21102, 1.1",
        "breaks, 0, 8, 16822, 1.3",
        "pairs, 0, 5, 1844, 5"
    })
    void onGeneratedProblems(String kind, int unserved, int vehicles, long bestCost, double ceiling) {
        Plan plan = solve(GeneratedKinds.of(kind));

        assertThat(plan.unserved()).hasSizeLessThanOrEqualTo(unserved);
        assertWithin(plan, vehicles, bestCost, ceiling);
    }

    @ParameterizedTest
    @CsvSource({
        "lr112.txt, 0.1",
        "lrc1_2_3.txt, 3.4",
        "bar-n100-1.txt, 1.6",
        "rcdp101.txt, 0.1",
        "200_1.vrpsdptw, 4",
        "X-n101-k25.vrp, 0.1",
        "X115-HVRP.vrp, 0.3",
        "R2_10_5.vrp, 3.6",
        "pr1002.vrp, 0.8",
        "PR11A.vrp, 3",
        "PR05.vrp, 2.8",
        "RC206R0.25.vrp, 1.5",
        "R1_10_8.vrp, 0.3"
    })
    void onPublicInstances(String name, double ceiling) {
        Path file = PublicInstances.named(name);
        Instance instance = Instance.read(file);
        Plan best = PlanFiles.read(instance, PublicInstances.planOf(file));
        Plan plan = solve(instance.problem());

        assertThat(plan.unserved()).allMatch(Request::isOptional);
        assertWithin(plan, best.routes().size(), costOf(best), ceiling);
    }

    @Test
    void onAnElectricFleet() {
        ElectricProblem problem =
                ElectricInstance.read(ElectricCommandsTest.SAMPLE, false).problem();
        SolverConfig config = ElectricModel.domainConfig()
                .withPhases(ElectricEvolution.defaults().streamingPhase().withTerminationConfig(stepLimit()));
        ElectricPlan plan = SolverFactory.<ElectricSolution>create(config)
                .buildSolver()
                .solve(ElectricSolution.of(problem))
                .toPlan();

        assertThat(plan.unserved()).isEmpty();
        assertThat(gap(plan.distance(), 22_157_294_792L)).isLessThanOrEqualTo(0.1);
    }

    private static Plan solve(Problem problem) {
        SolverConfig config = ChainedModel.domainConfig()
                .withPhases(Evolution.defaults().streamingPhase().withTerminationConfig(stepLimit()));
        return SolverFactory.<RoutePlan>create(config)
                .buildSolver()
                .solve(RoutePlan.of(problem))
                .toPlan();
    }

    private static TerminationConfig stepLimit() {
        return new TerminationConfig().withStepCountLimit(STEPS);
    }

    private static void assertWithin(Plan plan, int vehicles, long bestCost, double ceiling) {
        assertThat(plan.violations()).isEmpty();
        if (plan.problem().objective() == Objective.VEHICLES) {
            assertThat(plan.routes()).hasSizeLessThanOrEqualTo(vehicles);
        }
        assertThat(gap(costOf(plan), bestCost)).isLessThanOrEqualTo(ceiling);
    }

    private static long costOf(Plan plan) {
        return plan.problem().objective() == Objective.COST ? plan.cost() : plan.distance();
    }

    private static double gap(long cost, long best) {
        return 100.0 * (cost - best) / best;
    }
}
