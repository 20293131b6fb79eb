package io.github.tandemsolver.engine.internal.paper.hosny;

import static io.github.tandemsolver.engine.internal.paper.denysova.Sketch.NO_INSERTION;
import static io.github.tandemsolver.engine.internal.paper.denysova.Sketch.outcomes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BaselineOperatorsTest {
    private static final Problem THREE = Sketch.singles(3, 10, 20, 30);

    @Test
    void theGroupCrossoverTakesConsecutiveVehicles() {
        Problem problem = Sketch.singles(2, 1, 2, 3, 4, 5, 6);

        assertThat(outcomes(
                        problem,
                        sketch -> sketch.cross(new GroupCrossover(NO_INSERTION), "1 2 | 3 4 | 5 6", "2 1 | 4 3 | 6 5")))
                .hasSize(6)
                .doesNotContain("1 2 | 3 4 | 5 6", "2 1 | 3 4 | 6 5");
    }

    @Test
    void theGroupCrossoverDropsRepeatsAndWhatTheSameVehicleHad() {
        assertThat(new Sketch(THREE, 0).cross(new GroupCrossover(NO_INSERTION), "1 | 2 3", "3"))
                .containsExactly("2", "3");
    }

    @Test
    void sbxJoinsHeadAndTailAndKeepsOnlyWholeRequests() {
        Sketch sketch = new Sketch(Sketch.pairs(10, 1, 2, 3, 4, 5), 0);
        Tour own = sketch.plan("1 2 3 1 2 3").tours().get(0);
        Tour donated = sketch.plan("4 2 4 2 1 1 5 5").tours().get(0);

        assertThat(RouteGraft.join(sketch.context.problem, own, 4, donated, 2)).isEqualTo(Sketch.stops("1 2 1 2 5 5"));
    }

    @Test
    void rbxTakesAWholeRouteOfTheFather() {
        assertThat(outcomes(
                        Sketch.singles(2, 1, 2, 3, 4),
                        sketch -> sketch.cross(RouteGraft.ROUTE_BASED, "1 2 | 3 4", "1 3 | 2 4")))
                .allMatch(child -> child.contains("1 3") || child.contains("2 4"));
    }

    @Test
    void aChildThatCannotBeRepairedIsDiscarded() {
        int[] amounts = {0, 6, 4, 6, 4};
        Travel travel = Travel.of(Matrix.of(1, (from, to) -> 0));
        Problem.Builder problem = Problem.builder();
        IntStream.of(1, 2)
                .forEach(i -> problem.vehicle(
                        Vehicle.builder("v" + i, travel).depot(0).capacity(10).build()));
        IntStream.of(1, 2, 3, 4)
                .forEach(i -> problem.request(
                        Request.single(Stop.at("s" + i, 0)).delivers(amounts[i]).build()));

        assertThat(outcomes(problem.build(), sketch -> sketch.cross(RouteGraft.ROUTE_BASED, "1 2 | 3 4", "2 4")))
                .containsExactly("1 2 | 3 4");
    }

    @Test
    void oneLevelExchangeTakesAnyValidPlaceAndGroupRemovalTheCheapest() {
        assertThat(mutants("one-level-exchange")).contains("1 2 3", "2 1 3", "2 3 1");
        assertThat(mutants("group-removal")).contains("1 2 3").doesNotContain("2 1 3");
    }

    @Test
    void lsmMovesOnlyTheRequestsOfOneRouteAndOnlyToGain() {
        assertThat(outcomes(
                        Sketch.singles(3, 10, 20, 30, -10, -20, -30),
                        sketch -> sketch.mutate(new LocalSearchMutation(), "2 1 3 | 4 5 6")))
                .hasSize(2)
                .contains("2 1 3 | 4 5 6")
                .allMatch(mutant -> mutant.endsWith("| 4 5 6"));
    }

    private static Set<String> mutants(String name) {
        PlanOperator mutation = Catalogue.MUTATIONS.find(name).get(0).factory().get();
        return outcomes(THREE, sketch -> sketch.mutate(mutation, "1 | 2 3"));
    }
}
