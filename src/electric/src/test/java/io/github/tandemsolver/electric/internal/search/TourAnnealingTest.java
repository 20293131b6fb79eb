package io.github.tandemsolver.electric.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TourAnnealingTest {
    @Test
    void everyRosterOnTheWayIsValidAndCostsWhatItSays() {
        for (int seed = 0; seed < 40; seed++) {
            ElectricProblem problem = seed % 2 == 0 ? RandomElectric.wild(seed, 15) : RandomElectric.metric(seed, 15);
            RuinAndRecreate ruinAndRecreate =
                    new RuinAndRecreate(new NumberedProblem(problem), new Effort(), new SplittableRandom(seed));
            Roster roster = ruinAndRecreate.complete(Roster.EMPTY);
            for (int i = 0; i < 50; i++) {
                roster = ruinAndRecreate.rebuild(roster);
                ElectricPlan plan = ruinAndRecreate.toPlan(roster);

                assertThat(Simulation.replay(plan)).as("seed %d", seed).isEmpty();
                assertThat(roster.distance).isEqualTo(plan.distance());
                assertThat(roster.served).isEqualTo(15 - plan.unserved().size());
            }
        }
    }

    @Test
    void aValidStartIsNeverWorsenedAndABrokenOneIsMended() {
        for (int seed = 0; seed < 20; seed++) {
            ElectricProblem problem = RandomElectric.wild(seed, 12);
            ElectricPlan good = solve(ElectricPlan.empty(problem), seed, Search.SLICE);
            List<ElectricStop> stops = new ArrayList<>(good.tours().stream()
                    .flatMap(tour -> tour.stops().stream())
                    .skip(1)
                    .toList());
            Collections.shuffle(stops, new Random(seed));
            ElectricPlan broken = ElectricPlan.of(
                    problem,
                    IntStream.range(0, stops.size() / 2)
                            .mapToObj(i -> new ElectricTour(0, 0, stops.subList(2 * i, 2 * i + 2)))
                            .toList());

            assertThat(rank(solve(good, seed + 1, 0))).isLessThanOrEqualTo(rank(good));
            assertThat(Simulation.replay(solve(broken, seed, 0))).isEmpty();
        }
    }

    private static long rank(ElectricPlan plan) {
        return 1_000_000L * plan.unserved().size() + plan.distance();
    }

    private static ElectricPlan solve(ElectricPlan start, long seed, long amount) {
        Effort effort = new Effort();
        TourAnnealing search = new TourAnnealing(start, Budget.open(effort), effort, new SplittableRandom(seed));
        search.advance(amount);
        return search.best();
    }
}
