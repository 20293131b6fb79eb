package io.github.tandemsolver.engine.internal.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Selection;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class SelectionsTest {
    private final Sketch sketch = new Sketch(Sketch.singles(2, 10, 20), 0);
    private final List<Solution> two = List.of(sketch.plan("1 2"), sketch.plan("1 | 2"));

    @ParameterizedTest
    @CsvSource({"binary-tournament, 0.25", "ternary-tournament, 0.125"})
    void theWorseOfTwoWinsOnlyATournamentAgainstItself(String name, double share) {
        SelectionOperator selection =
                Catalogue.SELECTIONS.find(name).get(0).factory().get();
        assertThat(IntStream.range(0, 4000)
                        .map(i -> selection.select(sketch.context, two))
                        .average()
                        .orElseThrow())
                .isCloseTo(share, within(0.025));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nsga2", "memetic", "r2-ibea", "r2-ibea-ls", "grga", "gga", "ckkl"})
    void eachAlgorithmTakesItsParentsFromAUsersSelection(String algorithm) {
        List<List<Plan>> seen = run(Settings.NONE.with("algorithm", algorithm));
        assertThat(seen).hasSizeGreaterThan(10).allMatch(ranked -> !ranked.isEmpty() && ranked.size() <= 6);
    }

    @Test
    void theCandidatesComeBestFirstByTheAlgorithmsFitness() {
        Comparator<Plan> byDistance = Comparator.comparingLong(Plan::distance);
        assertThat(run(Settings.NONE.with("algorithm", "gga")))
                .isNotEmpty()
                .allSatisfy(ranked -> assertThat(ranked).isSortedAccordingTo(byDistance));
        assertThat(run(Settings.NONE.with("algorithm", "memetic")))
                .isNotEmpty()
                .allSatisfy(ranked -> assertThat(ranked)
                        .isSortedAccordingTo(Comparator.<Plan>comparingInt(
                                        plan -> plan.routes().size())
                                .thenComparing(byDistance)));
    }

    @Test
    void aUsersSelectionCanLookAPlanUp() {
        SelectionOperator last = UserOperators.selection((ranked, random) -> ranked.indexOf(ranked.get(1)));
        assertThat(last.select(sketch.context, two)).isOne();
    }

    @Test
    void anIndexOutsideThePopulationIsRefused() {
        assertThatThrownBy(() -> UserOperators.selection((ranked, random) -> ranked.size())
                        .select(sketch.context, two))
                .hasMessageContaining("an index from 0 to 1, not 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "binary-tournament,ternary-tournament"})
    void thereIsExactlyOneSelection(String names) {
        assertThatThrownBy(() -> new SearchSettings(Settings.NONE.with("selection", names)))
                .hasMessageContainingAll(names, "exactly one");
    }

    private static List<List<Plan>> run(Settings settings) {
        Elitist.SEEN.clear();
        new SearchSettings(settings.with("selection", Elitist.class.getName()).with("populationSize", 6))
                .start(Plan.empty(RandomProblems.plain(0, 12, 0)), 0)
                .advance(Search.SLICE);
        return List.copyOf(Elitist.SEEN);
    }

    public static final class Elitist implements Selection {
        private static final List<List<Plan>> SEEN = new ArrayList<>();

        @Override
        public int select(List<Plan> ranked, RandomGenerator random) {
            SEEN.add(List.copyOf(ranked));
            return 0;
        }
    }
}
