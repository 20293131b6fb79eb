package io.github.tandemsolver.engine.internal.paper.denysova;

import static io.github.tandemsolver.engine.internal.paper.denysova.Sketch.NO_INSERTION;
import static io.github.tandemsolver.engine.internal.paper.denysova.Sketch.outcomes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.RoutePoolingCrossover;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CrossoversTest {
    private static final Problem SIX = Sketch.singles(6, 10, 20, 30, 40, 50, 60);

    @Test
    void bcrcdFreesOneRouteOfEachParent() {
        assertThat(outcomes(
                        SIX,
                        sketch -> sketch.cross(
                                new RoutePoolingCrossover(NO_INSERTION), "1 2 3 | 4 5 6", "1 4 | 2 3 5 6")))
                .containsExactlyInAnyOrder("5 6", "2 3", "4", "1");
    }

    @Test
    void rariTakesWholeRoutesInTurnUntilNoneFits() {
        assertThat(outcomes(
                        SIX,
                        sketch -> sketch.cross(
                                new RouteAssemblyCrossover(NO_INSERTION), "1 2 | 3 4 | 5 6", "2 1 | 3 5 | 4 6")))
                .containsExactlyInAnyOrder("1 2 | 3 5 | 4 6", "2 1 | 3 4 | 5 6");
    }

    @Test
    void rcxKeepsSomeRoutesAndInsertsTheRestInTheFathersOrder() {
        Set<String> children = outcomes(
                Sketch.singles(2, 10, 10, 10, 10),
                sketch -> sketch.cross(new RouteCopyCrossover(), "1 2 | 3 4", "1 3 | 2 4"));

        // Among equally cheap places a request takes the first, so a rebuilt route reads backwards.
        assertThat(children).containsExactlyInAnyOrder("1 2 | 3 4", "1 2 | 4 3", "2 1 | 3 4", "3 1 | 4 2");
    }

    @Test
    void twoStageTakesTheCheapestRoutesLessWhatTheChildHas() {
        assertThat(outcomes(
                        SIX,
                        sketch -> sketch.cross(new TwoStageCrossover(NO_INSERTION), "1 2 3 | 4 5 6", "1 2 4 5 | 3 6")))
                .containsExactlyInAnyOrder(
                        "1 2 3", "1 2 4 5", "1 2 3 | 4 5 6", "1 2 3 | 4 5", "1 2 4 5 | 3 6", "1 2 4 5 | 3");
    }

    @Test
    void erxTakesTheBestRouteAndDropsTheShortAndTheWorst() {
        Sketch sketch = new Sketch(Sketch.singles(9, 1, 2, 30, 31, 32, 40, 41, 42, 90, 91), 0);

        assertThat(sketch.cross(
                        new ExchangeRouteCrossover(NO_INSERTION), "1 3 4 5 | 6 7 8 | 2 9 10", "3 4 5 6 7 8 9 10 | 2 1"))
                .containsExactly("2 1", "3 4 5");
    }

    @Test
    void theVariantsOfErxDifferInTheirInsertion() {
        assertThat(Catalogue.CROSSOVERS.find("erx,erx-blend,erxr"))
                .<CrossoverOperator>map(named -> named.factory().get())
                .containsExactly(
                        new ExchangeRouteCrossover(Insertion.CHEAPEST),
                        new ExchangeRouteCrossover(Insertion.BLEND),
                        new ExchangeRouteCrossover(Insertion.REGRET));
    }

    @Test
    void pbFollowsTheParentsLegsToTheNearestNeighbour() {
        Set<String> children = outcomes(
                Sketch.singles(4, 10, 20, 35, 55),
                sketch -> sketch.cross(new PheromoneCrossover(0), "1 3 2 4", "1 4 3 2"));

        assertThat(children).containsExactlyInAnyOrder("1 3 2 4", "2 3 4 1", "3 2 4 1", "4 3 2 1");
    }

    @Test
    void pbPrefersATrailToANearerStopButSometimesPicksAtRandom() {
        Problem problem = Sketch.singles(3, 10, 20, 50);
        List<String> fromOne = new ArrayList<>();
        for (int seed = 0; seed < 600; seed++) {
            Sketch sketch = new Sketch(problem, seed);
            PheromoneCrossover crossover = new PheromoneCrossover(0);
            crossover.learn(sketch.plan("1 3 2"));
            fromOne.addAll(sketch.cross(crossover, "1 | 2 | 3", "1 | 2 | 3"));
        }
        fromOne.removeIf(route -> !route.startsWith("1"));

        assertThat(Collections.frequency(fromOne, "1 2 3")).isBetween(1, fromOne.size() / 10);
    }

    @Test
    void pbCanCarrySeveralPairsAtOnce() {
        Set<String> children = outcomes(
                Sketch.pairs(4, 10, 20), sketch -> sketch.cross(new PheromoneCrossover(0), "1 2 1 2", "1 2 1 2"));

        assertThat(children).contains("1 2 2 1");
    }

    @Test
    void tspbLeavesAQuarterToInsertion() {
        Sketch sketch = new Sketch(RandomProblems.plain(0, 10, 10), 0);
        sketch.context.insertUnserved();
        Solution parent = sketch.context.finish();

        new PheromoneCrossover(0.25).build(sketch.context, parent, parent);
        assertThat(sketch.context.draft.unserved().size()).isEqualTo(5);
        new PheromoneCrossover(0).build(sketch.context, parent, parent);
        assertThat(sketch.context.draft.unserved().size()).isZero();
    }

    @Test
    void aTrailHalvesWithEachNewBest() {
        Sketch sketch = new Sketch(SIX, 0);
        Trails trails = new Trails();
        trails.lay(sketch.plan("1 2 3"));
        trails.lay(sketch.plan("1 2 4"));

        assertThat(List.of(trails.between(0, 2), trails.between(2, 6), trails.between(2, 4), trails.between(2, 0)))
                .containsExactly(1.51, 1.01, 0.51, 0.01);
    }
}
