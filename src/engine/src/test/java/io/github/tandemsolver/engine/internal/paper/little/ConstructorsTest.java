package io.github.tandemsolver.engine.internal.paper.little;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstructorsTest {
    @Test
    void theChoicesTakeTheCheapestTheDearestOrAnyRequest() {
        assertThat(companionsOfA(Choice.CHEAPEST)).containsOnly("AB");
        assertThat(companionsOfA(Choice.FURTHEST)).containsOnly("AD");
        assertThat(companionsOfA(Choice.RANDOM)).containsOnly("AB", "AC", "AD");
    }

    @Test
    void parallelInsertionGivesARequestToTheRouteThatServesItCheapest() {
        Street street = Street.ofSingles(0, 3, 9, 10, 80, 70);
        street.plan("A", "B");
        ParallelInsertion.CHEAPEST.complete(street.context);
        assertThat(street.groups()).isEqualTo("A BC");
    }

    @Test
    void sequentialInsertionFillsARouteBeforeItLooksAtTheNext() {
        Street street = Street.ofSingles(0, 3, 9, 10, 80, 70);
        street.plan("A", "B");
        new SequentialInsertion(Choice.CHEAPEST).apply(street.context);
        assertThat(street.groups()).isEqualTo("AC B");
    }

    @Test
    void eachOpensOnlyTheRoutesItNeedsAndVariesItsPlans() {
        for (Named<PlanOperator> constructor : new LittleOperators().constructors) {
            Set<String> plans = new HashSet<>();
            for (int seed = 0; seed < 20; seed++) {
                Street street = Street.ofSingles(seed, 5, 2, 10, 20, 40, 70, 90);
                constructor.factory().get().apply(street.context);
                plans.add(street.groups());
                assertThat(street.routes()).hasSize(3);
            }
            assertThat(plans).as(constructor.name()).hasSizeGreaterThan(1);
        }
    }

    private static List<String> companionsOfA(Choice choice) {
        return IntStream.range(0, 20)
                .mapToObj(seed -> {
                    Street street = Street.ofSingles(seed, 1, 2, 10, 20, 40, 70);
                    street.plan("A");
                    new ParallelInsertion(choice).complete(street.context);
                    return street.groups();
                })
                .toList();
    }
}
