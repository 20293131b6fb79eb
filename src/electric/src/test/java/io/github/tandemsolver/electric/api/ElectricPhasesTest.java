package io.github.tandemsolver.electric.api;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Simulation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectricPhasesTest {
    private static final ElectricProblem PROBLEM = RandomElectric.metric(3, 14);

    @ParameterizedTest
    @CsvSource({"default, true", "default, false", "hybrid-sgxx, true", "hybrid-sgxx, false"})
    void bothEntriesPassFullAssert(String algorithm, boolean streaming) {
        ElectricEvolution evolution =
                ElectricEvolution.defaults().withAlgorithm(algorithm).withThreads(2);
        SolverConfig config = ElectricModel.domainConfig()
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(streaming ? steps(evolution, 4) : command(algorithm, 2, 4));
        for (ElectricProblem problem : List.of(PROBLEM, RandomElectric.wild(5, 9))) {
            ElectricSolution solved = solver(config).solve(ElectricSolution.of(problem));
            assertThat(solved.getScore().isFeasible()).isTrue();
            assertThat(solved.toPlan().tours()).isNotEmpty();
            assertThat(Simulation.replay(solved.toPlan())).isEmpty();
        }
    }

    @Test
    void improvementsAreEventsAndAScoreLimitEndsTheSearch() {
        ElectricProblem problem = RandomElectric.metric(1, 40);
        SolverConfig config = ElectricModel.domainConfig()
                .withPhases(ElectricEvolution.constructionPhase(), steps(ElectricEvolution.defaults(), 4));
        List<HardMediumSoftLongScore> scores = new ArrayList<>();
        Solver<ElectricSolution> solver = solver(config);
        solver.addEventListener(event -> scores.add(event.getNewBestSolution().getScore()));
        solver.solve(ElectricSolution.of(problem));
        assertThat(scores).hasSizeGreaterThan(2).isSorted().doesNotHaveDuplicates();

        config.withTerminationConfig(
                new TerminationConfig().withBestScoreLimit(scores.get(1).toString()));
        assertThat(solver(config).solve(ElectricSolution.of(problem)).getScore())
                .isEqualTo(scores.get(1));
    }

    @Test
    void aSeedReproducesARun() {
        Function<Long, String> run = seed -> solver(ElectricModel.domainConfig()
                        .withRandomSeed(seed)
                        .withPhases(steps(ElectricEvolution.defaults(), 2)))
                .solve(ElectricSolution.of(RandomElectric.metric(1, 40)))
                .toPlan()
                .toString();
        assertThat(run.apply(1L)).isEqualTo(run.apply(1L)).isNotEqualTo(run.apply(2L));
    }

    @Test
    void noPhaseReturnsLessThanItWasGiven() {
        ElectricSolution good = solver(ElectricModel.domainConfig().withPhases(steps(ElectricEvolution.defaults(), 20)))
                .solve(ElectricSolution.of(PROBLEM));
        ElectricEvolution paper = ElectricEvolution.defaults()
                .withAlgorithm("hybrid-sgxx")
                .withPopulationSize(3)
                .withGenerations(5);
        SolverConfig config = ElectricModel.domainConfig()
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(ElectricEvolution.constructionPhase(), command("hybrid-sgxx", 1, 1), steps(paper, 1));
        assertThat(solver(config).solve(ElectricSolution.of(good.toPlan())).getScore())
                .isGreaterThanOrEqualTo(good.getScore());
    }

    @Test
    void constructionMendsABrokenPlan() {
        List<ElectricStop> backwards = PROBLEM.requests().stream()
                .flatMap(request -> Stream.of(request.deliveryStop(), request.pickupStop()))
                .toList();
        ElectricPlan broken = ElectricPlan.of(PROBLEM, List.of(new ElectricTour(0, 7, backwards)));
        SolverConfig config = ElectricModel.domainConfig()
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(ElectricEvolution.constructionPhase());
        ElectricPlan mended = solver(config).solve(ElectricSolution.of(broken)).toPlan();
        assertThat(mended.tours()).isNotEmpty();
        assertThat(Simulation.replay(mended)).isEmpty();
    }

    @Test
    void aProblemWithoutRequestsIsSolved() {
        ElectricSolution nothing =
                ElectricSolution.of(ElectricProblem.builder(PROBLEM.travel()).build());
        assertThat(solver(ElectricModel.solverConfig(Duration.ofMillis(50)))
                        .solve(nothing)
                        .getScore())
                .isEqualTo(HardMediumSoftLongScore.ZERO);
    }

    /** Timefold can end a command only by the clock, so this counts its slices. */
    private static CustomPhaseConfig command(String algorithm, int threads, int slices) {
        ElectricCommand command = new ElectricCommand();
        command.setAlgorithm(algorithm);
        command.setThreads(String.valueOf(threads));
        PhaseCommand<ElectricSolution> counted = (director, timeIsUp) -> {
            AtomicInteger asked = new AtomicInteger();
            command.changeWorkingSolution(director, () -> asked.incrementAndGet() > slices);
        };
        return new CustomPhaseConfig().withCustomPhaseCommands(counted);
    }

    private static LocalSearchPhaseConfig steps(ElectricEvolution evolution, int count) {
        return evolution.streamingPhase().withTerminationConfig(new TerminationConfig().withStepCountLimit(count));
    }

    private static Solver<ElectricSolution> solver(SolverConfig config) {
        return SolverFactory.<ElectricSolution>create(config).buildSolver();
    }
}
