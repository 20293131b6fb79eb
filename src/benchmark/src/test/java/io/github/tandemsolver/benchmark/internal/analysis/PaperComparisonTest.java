package io.github.tandemsolver.benchmark.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.benchmark.internal.Reference;
import io.github.tandemsolver.benchmark.internal.Subject;
import io.github.tandemsolver.benchmark.internal.study.RunResult;
import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.engine.api.Objective;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaperComparisonTest {
    @Test
    void everyPublishedFigureNamesVariantsOfItsStudy() {
        for (Study study : Study.values()) {
            assertThat(PublishedFigure.of(study)).isNotEmpty().allSatisfy(figure -> {
                assertThat(study.variants()).containsKey(figure.variant());
                assertThat(figure.other().isEmpty() || study.variants().containsKey(figure.other()))
                        .isTrue();
            });
        }
    }

    @Test
    void anInstanceIsComparedByItselfAndInItsClass() {
        List<Trial> trials = Stream.of("LC103", "lc104", "mine")
                .map(name -> trial(Study.NSGA2, name, List.of(List.of(Runs.run(name, "nsga2", 1, 0, 11, 880)))))
                .toList();

        List<PaperComparison.Section> sections = compare(Study.NSGA2, trials);

        assertThat(sections).hasSize(2);
        assertThat(sections.get(0).table().rows())
                .containsExactly(
                        List.of("LC103", "nsga2", "10", "11.0", "829.56", "880.00"),
                        List.of("lc104", "nsga2", "10", "11.0", "818.60", "880.00"));
        assertThat(sections.get(1).table().rows())
                .containsExactly(List.of("lc1?? (2)", "nsga2", "4.16", "10.00", "-4.62", "10.00"));
        assertThat(PaperComparison.of(new Findings(Study.NSGA2, Runs.TIMED, trials))
                        .sections())
                .isEmpty();
    }

    @Test
    void hosnysSavingsAreThoseOfTheBestRuns() {
        Trial trial = trial(
                Study.GROUPING,
                "lr101",
                List.of(
                        List.of(Runs.run("lr101", "grga", 1, 0, 12, 900), Runs.run("lr101", "ckkl", 1, 0, 20, 1000)),
                        List.of(Runs.run("lr101", "grga", 2, 0, 10, 950), Runs.run("lr101", "ckkl", 2, 0, 25, 800))));
        assertThat(compare(Study.GROUPING, List.of(trial)).get(0).table().rows())
                .containsExactly(List.of("lr101", "grga over ckkl", "16", "50", "36", "5"));
    }

    @Test
    void theElectricGainCountsFromTheIterationInWhichAllRunsAreFeasible() {
        Trial trial = trial(
                Study.ELECTRIC,
                "n10",
                List.of(
                        List.of(electric(1, step(0, 0, 1000), step(4, 0, 900), step(9, 0, 700))),
                        List.of(electric(2, step(0, 1, 100), step(5, 0, 1100), step(6, 0, 800)))));
        assertThat(compare(Study.ELECTRIC, List.of(trial)).get(0).table().rows())
                .containsExactly(List.of("n10", "hybrid-sgxx", "100", "50", "0", "5", "37.5", "25.0"));
    }

    @Test
    void littlesAreaIsThatOfThePapersExample() {
        Trial trial = trial(
                Study.INTER_ROUTE_ABLATION,
                "bar-n100-1",
                List.of(List.of(Runs.run("bar-n100-1", "all", 1, 0, 6, 754))));
        assertThat(PaperMeasure.AREA.of(new Findings(Study.INTER_ROUTE_ABLATION, Runs.TIMED, List.of(trial)), 0, -1))
                .isEqualTo(292);
    }

    private static List<PaperComparison.Section> compare(Study study, List<Trial> trials) {
        return PaperComparison.of(new Findings(study, study.papersProtocol, trials))
                .sections();
    }

    private static Trial trial(Study study, String name, List<List<RunResult>> seeds) {
        return new Trial(
                study, new Subject(name, "", 10, Objective.VEHICLES, new Reference("known", 0, 10, 800)), seeds);
    }

    private static RunResult.Step step(long generation, int unserved, long distance) {
        return new RunResult.Step(
                0, generation, Runs.run("", "", 0, unserved, 3, distance).outcome());
    }

    private static RunResult electric(int seed, RunResult.Step... curve) {
        RunResult run = Runs.run("n10", "hybrid-sgxx", seed, 0, 3, 0);
        return new RunResult(run.spec(), 0, 250, curve[curve.length - 1].outcome(), List.of(curve), run.fronts());
    }
}
