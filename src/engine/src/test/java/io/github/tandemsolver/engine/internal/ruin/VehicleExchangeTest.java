package io.github.tandemsolver.engine.internal.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class VehicleExchangeTest {
    @Test
    void keepsRequestsWholeAndFiguresRight() {
        int exchanges = 0;
        for (int seed = 0; seed < 300; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan pins = RandomProblems.pinnedStart(RandomProblems.any(seed, 14, 4), random);
            Solution start = Construction.complete(pins, random);
            Draft draft = new Draft(start.problem(), new Effort());
            draft.load(start);
            start.tours().forEach(tour -> draft.assign(tour.vehicle, tour.stops()));

            new VehicleExchange(draft, random).forTouchedRoute();

            exchanges += draft.isChanged() ? 1 : 0;
            Invariants.assertConsistent(draft.snapshot(), pins);
        }
        assertThat(exchanges).isGreaterThan(30);
    }
}
