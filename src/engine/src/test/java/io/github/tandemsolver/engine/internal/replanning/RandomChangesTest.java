package io.github.tandemsolver.engine.internal.replanning;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.RandomChanges;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Any change, on problems with any rules, leaves a valid plan whose past stands, and the search keeps it so. */
class RandomChangesTest {
    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void thePlanStaysValidAndTheSearchAgreesWithTheSchedules() {
        for (int seed = 0; seed < Integer.getInteger("tandem.seeds", 150); seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan plan = searched(Plan.empty(RandomProblems.any(seed, 14, 3)), seed);
            long now = 0;
            for (int step = 0; step < 10; step++) {
                now += random.nextInt(25);
                Plan before = plan;
                String label = "seed " + seed + ", change " + step;
                plan = RandomChanges.next(before, now, random);

                assertThat(plan.violations()).as(label).isEmpty();
                assertPastStands(before, plan, label);
                assertFutureFollows(plan, label);
                Plan changed = plan;
                plan = searched(changed, seed);
                assertThat(plan.violations()).as(label).isEmpty();
                assertPastStands(changed, plan, label);
                assertFutureFollows(plan, label);
                plan.routes()
                        .forEach(route -> route.schedule()
                                .delays()
                                .forEach(delay -> seen.merge(delay.rule().name(), 1, Integer::sum)));
            }
        }
        assertThat(seen).containsKeys("TIME_WINDOW", "SHIFT_END", "RIDE_TIME", "MAX_DURATION");
    }

    private static Plan searched(Plan start, int seed) {
        try (Search<Solution> search = new SearchSettings(Settings.NONE).start(start, seed)) {
            search.advance(Search.SLICE / 40);
            Solution best = search.best();
            Plan plan = best.toPlan();
            assertThat(best.brokenRoutes()).as("seed %d", seed).isZero();
            assertThat(best.cost()).as("seed %d", seed).isEqualTo(costOf(plan));
            return plan;
        }
    }

    private static long costOf(Plan plan) {
        long cost = plan.lostPrizes() + plan.longestDutyCost();
        for (Route route : plan.routes()) {
            Schedule schedule = route.schedule();
            cost += schedule.extraCost()
                    + (plan.problem().objective() == Objective.COST
                            ? schedule.cost()
                            : schedule.distance() + schedule.latenessCost());
            cost += route.stops().stream()
                    .mapToLong(stop -> Prices.MOVE.of(route.vehicle(), stop.request()))
                    .sum();
        }
        return cost;
    }

    private static void assertPastStands(Plan before, Plan after, String label) {
        for (Route route : before.routes()) {
            List<String> past = doneOf(route);
            if (!past.isEmpty()) {
                Route later = after.routes().stream()
                        .filter(other ->
                                other.vehicle().id().equals(route.vehicle().id()))
                        .findAny()
                        .orElseThrow();
                assertThat(doneOf(later)).as(label).startsWith(past.toArray(String[]::new));
            }
        }
    }

    private static void assertFutureFollows(Plan plan, String label) {
        for (Route route : plan.routes()) {
            Schedule schedule = route.schedule();
            long time = schedule.departure();
            for (int i = 0; i < route.stops().size(); i++) {
                Schedule.Call call = schedule.calls().get(i);
                assertThat(call.arrival())
                        .as(label)
                        .isGreaterThanOrEqualTo(Math.max(
                                time,
                                i < schedule.doneCalls()
                                        ? 0
                                        : Progress.of(route.vehicle()).now()));
                time = call.start() + call.setup() + call.service();
            }
        }
    }

    private static List<String> doneOf(Route route) {
        Schedule schedule = route.schedule();
        return schedule.calls().stream()
                .limit(schedule.doneCalls())
                .map(call -> call.stop() + " at " + call.start())
                .toList();
    }
}
