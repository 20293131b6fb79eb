package io.github.tandemsolver.engine.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Selection;
import io.github.tandemsolver.engine.internal.algorithm.Algorithms;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.operator.Recipe;
import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class PopulationTest {
    @Test
    void theChosenSelectionPicksTwoDifferentParents() {
        Sketch sketch = new Sketch(Sketch.singles(3, 10, 20, 30), 0);
        List<Solution> members = List.of(sketch.plan("1 2 3"), sketch.plan("1 | 2 3"), sketch.plan("1 | 2 | 3"));
        Population population = new Population(3);
        members.forEach(population::add);
        Recipe recipe = Catalogue.recipe(Algorithms.ALL.get(0).defaults().with("selection", Worst.class.getName()));
        assertThat(population.selectParents(new Variation(sketch.context, recipe)))
                .containsExactly(members.get(2), members.get(1));
    }

    @Test
    void whereVehiclesCountFirstMembersMustDifferMore() {
        assertThat(membersOfTwoThatDifferInThreeOfTwentyLegs(Objective.VEHICLES))
                .isEqualTo(1);
        assertThat(membersOfTwoThatDifferInThreeOfTwentyLegs(Objective.COST)).isEqualTo(2);
    }

    private static int membersOfTwoThatDifferInThreeOfTwentyLegs(Objective objective) {
        Sketch sketch = new Sketch(
                Sketch.singles(20, IntStream.rangeClosed(1, 20).toArray()).withObjective(objective), 0);
        Population population = new Population(3);
        population.add(sketch.plan("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20"));
        population.add(sketch.plan("1 3 2 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20"));
        return population.size();
    }

    public static final class Worst implements Selection {
        @Override
        public int select(List<Plan> ranked, RandomGenerator random) {
            return ranked.size() - 1;
        }
    }
}
