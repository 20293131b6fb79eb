package io.github.tandemsolver.engine.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class FleetMinimiserTest {
    @Test
    void savesAVehicleAmongManyPairsAndKeepsThePins() {
        for (int seed = 0; seed < 10; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan empty = Plan.empty(RandomProblems.plain(seed, 80, 0));
            Plan pins = Plan.of(
                    empty.problem(),
                    Construction.complete(empty, random).toPlan().routes().stream()
                            .limit(2)
                            .map(route -> route.withPinned(3))
                            .toList());
            Solution start = Construction.complete(pins, random);
            assertThat(EjectionSettings.of(start.problem())).isEqualTo(EjectionSettings.MANY_PAIRS);
            FleetMinimiser minimiser = new FleetMinimiser(start, Veto.NONE, new Effort(), random);

            Solution found = null;
            for (int step = 0; found == null && step < 100_000; step++) {
                found = minimiser.step();
            }

            assertThat(found).as("seed %d", seed).isNotNull();
            assertThat(found.vehicles()).isLessThan(start.vehicles());
            assertThat(found.lostStops()).isZero();
            assertThat(found.brokenRoutes()).isZero();
            Invariants.assertConsistent(found, pins);
        }
    }
}
