package io.github.tandemsolver.electric.internal.sgxx;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electric.internal.model.ElectricSettings;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HybridSgxxTest {
    private static final long NEVER = Lab.NEVER;

    @Test
    void theBestPlanIsAlwaysValidAndChangesOnlyForTheBetter() {
        for (int seed = 0; seed < 80; seed++) {
            HybridSgxx search = start(ElectricPlan.empty(Lab.problem(seed)), OptionalInt.of(20));
            for (int slice = 0; slice < 20; slice++) {
                ElectricPlan before = search.best();
                search.advance(Search.SLICE / 50);
                assertThat(Simulation.replay(search.best())).isEmpty();
                assertThat(search.best().equals(before) || isBetter(search.best(), before))
                        .isTrue();
            }
        }
    }

    @Test
    void requestsThatCanNeverBeServedDoNotHoldUpTheRest() {
        // Only with a transfer; too far; too urgent; easy; too heavy.
        ElectricProblem problem = Lab.road(9, -9, NEVER, 11, 1, NEVER, 5, 6, 5, 1, 2, NEVER)
                .request(ElectricRequest.of("heavy", 7, 8).withAmount(3))
                .capacity(2)
                .range(20)
                .build();
        HybridSgxx search = solve(problem);
        assertThat(founded(problem).best().unserved()).hasSize(3);
        assertThat(search.best().unserved()).extracting(ElectricRequest::id).containsExactly("r1", "r2", "heavy");
        assertThat(search.best().distance()).isEqualTo(36);
        assertThat(solve(problem.toBuilder().transfers(false).build()).best().unserved())
                .hasSize(4);
        assertThat(solve(problem.toBuilder().range(0).build()).best().tours()).isEmpty();
        assertThat(solve(Lab.road().build()).best().tours()).isEmpty();
    }

    @Test
    void whenNotAllFitTheRestIsStillServed() {
        HybridSgxx search = solve(Lab.road(4, 5, 5, -4, -5, 5, 1, 2, NEVER).build());

        assertThat(search.best().unserved()).hasSize(1);
    }

    @Test
    void aRequestThatIsWithinRangeOnlyByWayOfOthersIsServed() {
        Matrix ring =
                Matrix.of(5, (from, to) -> from == to ? 0 : to == (from + 1) % 5 || from + to == 5 || to == 0 ? 1 : 50);
        ElectricProblem problem = ElectricProblem.builder(Travel.of(ring))
                .range(10)
                .request(ElectricRequest.of("near", 1, 4))
                .request(ElectricRequest.of("hidden", 2, 3))
                .build();
        assertThat(new Lab(problem, 1).demand.required).containsExactly(0);
        assertThat(solve(problem).best().unserved()).isEmpty();
    }

    @Test
    void aGivenOrWelcomedPlanIsNeverLost() {
        for (int seed = 0; seed < 40; seed++) {
            ElectricPlan empty = ElectricPlan.empty(Lab.problem(seed));
            ElectricPlan good;
            try (Search<ElectricPlan> annealing = new ElectricSettings(Settings.NONE).start(empty, seed)) {
                annealing.advance(Search.SLICE / 20);
                good = annealing.best();
            }
            HybridSgxx host = start(empty, OptionalInt.empty());
            host.offer(good);
            assertThat(isBetter(good, host.best())).isFalse();
            assertThat(isBetter(good, start(good, OptionalInt.empty()).best())).isFalse();
        }
    }

    @Test
    void aBrokenPlanKeepsWhatIsValid() {
        Lab lab = Lab.of(Lab.road(1, 5, NEVER, 2, 6, NEVER, 3, 7, NEVER, 4, 8, 1));
        ElectricPlan broken = ElectricPlan.of(
                lab.context.problem,
                lab.trips("b A | a B | C | D d").stream()
                        .map(trip -> new ElectricTour(
                                0,
                                0,
                                Arrays.stream(trip.stops())
                                        .mapToObj(lab.context.network::stop)
                                        .toList()))
                        .toList());
        assertThat(Lab.text(new Salvage(lab.context).read(broken).trips)).isEqualTo("A | a | D d");
        ElectricPlan best = start(broken, OptionalInt.empty()).best();
        assertThat(Simulation.replay(best)).isEmpty();
        assertThat(best.unserved()).extracting(ElectricRequest::id).containsExactly("r3");
    }

    @Test
    void breedingImprovesOnTheFirstPopulation() {
        ElectricProblem problem =
                RandomElectric.metric(4, 15).toBuilder().vehicles(15).build();
        HybridSgxx search = founded(problem);
        ElectricPlan first = search.best();
        assertThat(first.unserved()).isEmpty();
        while (search.iterations() < HybridSgxx.ITERATIONS) {
            search.advance(1);
        }
        assertThat(search.best().distance()).isLessThan(first.distance() * 9 / 10);
    }

    @Test
    void aLimitEndsTheSearchAfterSoManyIterationsOfAllItsPopulations() {
        Generations count = Generations.of(Settings.of("generationLimit=7"));
        HybridSgxx search = new HybridSgxx(
                ElectricPlan.empty(Lab.problem(8)),
                10,
                OptionalInt.of(3),
                count,
                new Effort(),
                new SplittableRandom(1));
        search.advance(1_000 * Search.SLICE);
        assertThat(count.isOver()).isTrue();
        assertThat(search.iterations()).isEqualTo(7);
    }

    /** An observed search ends its slice with the last founder. */
    private static HybridSgxx founded(ElectricProblem problem) {
        Generations count = Generations.unlimited();
        count.observe(() -> {});
        HybridSgxx search = new HybridSgxx(
                ElectricPlan.empty(problem), 10, OptionalInt.empty(), count, new Effort(), new SplittableRandom(1));
        search.advance(1_000 * Search.SLICE);
        assertThat(search.iterations()).isZero();
        return search;
    }

    private static HybridSgxx solve(ElectricProblem problem) {
        HybridSgxx search = start(ElectricPlan.empty(problem), OptionalInt.empty());
        search.advance(Search.SLICE);
        assertThat(Simulation.replay(search.best())).isEmpty();
        return search;
    }

    private static HybridSgxx start(ElectricPlan plan, OptionalInt generations) {
        return new HybridSgxx(plan, 10, generations, Generations.unlimited(), new Effort(), new SplittableRandom(1));
    }

    private static boolean isBetter(ElectricPlan one, ElectricPlan other) {
        int gained = other.unserved().size() - one.unserved().size();
        return gained > 0 || (gained == 0 && one.distance() < other.distance());
    }
}
