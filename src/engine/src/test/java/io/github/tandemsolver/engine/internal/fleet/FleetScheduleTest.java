package io.github.tandemsolver.engine.internal.fleet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetScheduleTest {
    @ParameterizedTest
    @CsvSource({"150, 150, 13", "151, 151, 31", "150, 149, 31"})
    void onlyASmallPlanThatServesAllGivesUpAFarGoalEarly(int stops, int served, int percentOfTheTime) {
        Sketch sketch =
                new Sketch(Sketch.singles(1, IntStream.rangeClosed(1, stops).toArray()), 0);
        Solution start = sketch.plan(
                IntStream.rangeClosed(1, served).mapToObj(Integer::toString).collect(joining(" | ")));
        AtomicLong clock = new AtomicLong();
        FleetSchedule schedule = new FleetSchedule(
                new Budget(clock::get, 100),
                new FleetMinimiser(start, Veto.NONE, new Effort(), new SplittableRandom(0)),
                start.problem());

        while (!schedule.isSettled()) {
            schedule.charge(1);
            schedule.isFleetsTurn(clock.incrementAndGet());
        }

        assertThat(clock).hasValue(percentOfTheTime);
    }
}
