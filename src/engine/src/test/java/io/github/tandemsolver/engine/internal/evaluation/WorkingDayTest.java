package io.github.tandemsolver.engine.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.steering.ObjectiveProbe;
import io.github.tandemsolver.engine.testing.Exhaustive;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules of a working day, mixed with all others, against an oracle that tries everything. */
class WorkingDayTest {
    private static final int SCALE = Integer.getInteger("tandem.seeds", 1);

    @Test
    void schedulesAgreeWithTheOracle() {
        int valid = 0;
        int reloading = 0;
        for (int seed = 0; seed < 2_500 * SCALE; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 7, 2);
            for (Route route :
                    RandomProblems.anyPlan(problem, new SplittableRandom(seed)).routes()) {
                Schedule schedule = route.schedule();
                Vehicle vehicle = route.vehicle();
                assertThat(schedule.violations().isEmpty())
                        .as("seed %d: %s %s", seed, route, schedule.violations())
                        .isEqualTo(Oracle.isValid(vehicle, route.stops()));
                if (schedule.violations().isEmpty()) {
                    valid++;
                    reloading += Math.min(1, schedule.reloads().size());
                    assertThat(schedule.cost())
                            .as("seed %d: %s", seed, route)
                            .isEqualTo(Oracle.cost(vehicle, route.stops(), Objective.COST));
                    assertThat(vehicle.costPerLongestDuty() * schedule.duty())
                            .as("seed %d: %s", seed, route)
                            .isEqualTo(Oracle.longestDutyCost(vehicle, route.stops()));
                    Map<Integer, String> ids = schedule.reloads().stream()
                            .collect(Collectors.toMap(
                                    Schedule.Reload::nextCall,
                                    reload -> reload.call().stop().id()));
                    assertThat(route.withReloads(ids).schedule().calls()).isEqualTo(schedule.calls());
                }
            }
        }
        assertThat(valid).isGreaterThan(800);
        assertThat(reloading).isGreaterThan(40);
    }

    @Test
    void onRoadsWithoutShortcutsAnInsertionIsTheCheapestAndCostsWhatItWasPricedAt() {
        int inserted = 0;
        for (int seed = 0; seed < 3_000 * SCALE; seed += 2) {
            Problem problem = RandomProblems.workingDay(seed, 9, 1);
            Draft draft = new Draft(new IndexedProblem(Plan.empty(problem)), new Effort());
            RouteScanner scanner = new RouteScanner(draft, new SplittableRandom(seed));
            for (int request : draft.unserved().toArray()) {
                long before = draft.totals().cost() - draft.problem.prizeOf(request);
                long cheapest = cheapestInsertion(draft, request) - before;
                boolean found = scanner.scan(draft.route(0), request, RouteScanner.UNLIMITED);
                // With reloads, the scanner leaves most of them where they are, and the evaluator then improves on
                // that.
                boolean isExact = problem.vehicles().get(0).reloads().isEmpty();
                assertThat(found || (!isExact || cheapest > RouteScanner.UNLIMITED / 2))
                        .as("seed %d", seed)
                        .isTrue();
                if (found) {
                    inserted++;
                    draft.insert(request, 0, scanner.firstGap(), scanner.lastGap());
                    assertThat(draft.route(0).isValid()).as("seed %d", seed).isTrue();
                    if (isExact || problem.vehicles().get(0).costPerLongestDuty() == 0) {
                        assertThat(draft.totals().cost() - before)
                                .as("seed %d", seed)
                                .isBetween(cheapest, isExact ? cheapest : scanner.cost());
                    }
                    assertThat(!isExact || scanner.cost() == cheapest)
                            .as("seed %d", seed)
                            .isTrue();
                    draft.commit();
                    assertThat(draft.route(0).isValid()).as("seed %d", seed).isTrue();
                }
            }
        }
        assertThat(inserted).isGreaterThan(2_000);
    }

    @Test
    void theSearchEqualsAnExhaustiveOne() {
        List<String> missed = new ArrayList<>();
        for (int seed = 0; seed < 120 * SCALE; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 5, 2);
            Plan pins = seed % 5 == 0
                    ? RandomProblems.pinnedStart(problem, new SplittableRandom(seed))
                    : Plan.empty(problem);
            long[] best = Oracle.rank(Exhaustive.best(pins));
            Search<Solution> search = new SearchSettings(Settings.NONE).start(pins, seed);
            for (int slice = 0;
                    slice < 200
                            && !(Oracle.isValid(search.best().toPlan())
                                    && Arrays.equals(Oracle.rank(search.best().toPlan()), best));
                    slice++) {
                search.advance(Search.SLICE / 10);
            }
            Invariants.assertConsistent(search.best(), pins);
            if (search.best().brokenRoutes() > 0
                    || !Arrays.equals(Oracle.rank(search.best().toPlan()), best)) {
                missed.add(seed + ": " + search.best().toPlan() + " instead of " + Exhaustive.best(pins));
            }
        }
        assertThat(missed).isEmpty();
    }

    private static long cheapestInsertion(Draft draft, int request) {
        long least = RouteScanner.UNLIMITED;
        int size = draft.route(0).size();
        for (int first = 0; first <= size; first++) {
            for (int last = first; last <= (draft.problem.stops.isPair(request) ? size : first); last++) {
                List<Stop> stops = new ArrayList<>(
                        draft.problem.toRoute(0, draft.route(0).stops()).stops());
                Request added = draft.problem.source.requests().get(request);
                if (added.isPair()) {
                    stops.add(last, added.last());
                }
                stops.add(first, added.first());
                Plan plan = Plan.of(draft.problem.source, List.of(Route.of(draft.route(0).kind.vehicle, stops)));
                if (plan.violations().isEmpty()) {
                    least = Math.min(
                            least, ObjectiveProbe.costOf(plan, plan.problem().objective()));
                }
            }
        }
        return least;
    }
}
