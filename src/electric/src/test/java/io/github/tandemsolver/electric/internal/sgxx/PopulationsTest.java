package io.github.tandemsolver.electric.internal.sgxx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PopulationsTest {
    private final Lab lab = Lab.of(Lab.road(1, 5, Lab.NEVER, 2, 6, 6));
    private final Populations populations = new Populations(2);

    @Test
    void theShortestFeasibleSurviveAndClonesAreRefused() {
        add("B b | A a", "A B a b", "A B a b", "A B b a", "B b A a");
        assertThat(texts(populations.feasible())).containsExactly("A B a b", "A B b a");
    }

    @Test
    void anInfeasibleNewcomerMustBeatTheWorstInBothRespects() {
        // Distance and lateness: 22 and 10, 24 and 2, then 22 and 10 again, 26 and 4, and 16 and 4.
        add("A B a b", "A a | B b", "A | B b | a", "A B a | b");
        assertThat(texts(populations.infeasible())).containsExactly("A a | B b", "A | B b | a");
        add("A B | b | a");
        assertThat(texts(populations.infeasible())).containsExactly("A a | B b", "A | B b | a");
        add("A B | a b");
        assertThat(texts(populations.infeasible())).containsExactly("A B | a b", "A a | B b");
    }

    @Test
    void theLeastInfeasibleLeadsUntilOneIsFeasible() {
        add("A a | B b", "A | B b | a");
        assertThat(Lab.text(populations.leader().trips)).isEqualTo("A | B b | a");
        add("B b | A a");
        assertThat(populations.leader().isFeasible()).isTrue();
        assertThat(texts(populations.infeasible())).containsExactly("A a | B b", "A | B b | a");
    }

    @Test
    void equallyInfeasibleOnesDoNotCrowdOutTheOthers() {
        // Distance and lateness: 22 and 10, 26 and 4, then 16 and 4.
        add("A a | B b", "A B | b | a", "A B | a b");
        assertThat(texts(populations.infeasible())).containsExactly("A B | a b", "A a | B b");
    }

    @Test
    void fourParentsInFiveAreFeasibleAndTheBetterWinsThreeTournamentsInFour() {
        add("A B a b", "B b | A a", "A a | B b");
        List<Individual> parents = Stream.generate(() -> populations.selectParent(lab.context.random))
                .limit(4_000)
                .toList();
        assertThat(parents.stream().filter(Individual::isFeasible).count()).isBetween(3_100L, 3_300L);
        assertThat(parents.stream().filter(populations.leader()::equals).count())
                .isBetween(2_300L, 2_500L);
    }

    private void add(String... individuals) {
        Stream.of(individuals).map(lab::individual).forEach(populations::add);
    }

    private static List<String> texts(List<Individual> individuals) {
        return individuals.stream()
                .map(individual -> Lab.text(individual.trips))
                .toList();
    }
}
