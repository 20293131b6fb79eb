package io.github.tandemsolver.engine.internal.overbooking;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.Penalties;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.steering.Judge;
import io.github.tandemsolver.engine.internal.steering.Verdict;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverbookedSearchTest {
    private static final SearchSettings SETTINGS = new SearchSettings(Settings.NONE);

    @Test
    void penaltiesAndTheirChangesAgreeWithTheSchedule() {
        Penalties penalties = new Penalties(3, 5, 7, 11, 13);
        int broken = 0;
        for (int seed = 0; seed < 60; seed++) {
            Penalties used = seed % 2 == 0 ? penalties : new Penalties(3, 0, 7, 11, 13);
            Plan empty = Plan.empty(overbooked(seed, seed % 3 * 4, 12, 2));
            Draft draft = new Draft(new IndexedProblem(empty, used, Conflicts.NONE), new Effort());
            RouteScanner scanner = new RouteScanner(draft, new SplittableRandom(seed));
            for (int request = 0; request < draft.problem.requestCount; request++) {
                long before = draft.totals().cost();
                assertThat(scanner.scan(draft.route(request % 2), request, RouteScanner.UNLIMITED))
                        .isTrue();
                draft.insert(request, request % 2, scanner.firstGap(), scanner.lastGap());
                assertThat(draft.totals().cost() - before).isEqualTo(scanner.cost());
            }
            Plan plan = draft.snapshot().toPlan();
            broken += plan.violations().isEmpty() ? 0 : 1;
            assertThat(draft.totals().cost()).isEqualTo(plan.distance() + pointsOf(plan, used));
        }
        assertThat(broken).isGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 2, 0, 0", "0, 4, 0, 100, 1"})
    void theScoresOwnPenaltiesAreLearnt(double peak, double overload, double lateness, double late, double overrun) {
        Penalties actual = new Penalties(peak, overload, lateness, late, overrun);
        Plan plan = SearchSettings.construct(Plan.empty(overbooked(1, 10, 30, 4)));
        assertThat(new ScoreModel(plan, new Mandatory(each -> pointsOf(each, actual)), new SplittableRandom(1))
                        .penalties(1))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 0.01, Double.class)
                .isEqualTo(actual);
    }

    @Test
    void onlyTheUnavoidableOverloadRemains() {
        Travel line = Travel.of(Matrix.of(21, (from, to) -> Math.abs(from - to)));
        Problem.Builder problem = Problem.builder().objective(Objective.DISTANCE);
        IntStream.range(0, 3)
                .forEach(i -> problem.vehicle(
                        Vehicle.builder("v" + i, line).depot(0).capacity(10).build()));
        IntStream.rangeClosed(1, 20)
                .forEach(i -> problem.request(
                        Request.single(Stop.at("s" + i, i)).delivers(2).build()));
        Search<Solution> search = run(problem.build(), plan -> pointsOf(plan, new Penalties(1, 0, 0, 0, 0)));
        Plan plan = search.best().toPlan();

        assertThat(plan.unserved()).isEmpty();
        assertThat(pointsOf(plan, new Penalties(1, 0, 0, 0, 0))).isEqualTo(40 - 30);
        // The two nearest routes are just full, and the third takes the rest.
        assertThat(plan.distance()).isEqualTo(2 * (5 + 10 + 20));
        assertThat(search.isSpent()).isFalse();
    }

    @Test
    void aScoreThatNoPenaltyExplainsIsLeftToAnotherSearch() {
        ToLongFunction<Plan> squares = plan -> plan.routes().stream()
                .mapToLong(route -> (long) Math.pow(Math.max(0, route.stops().size() - 2), 4))
                .sum();
        assertThat(run(overbooked(2, 0, 30, 2), squares).isSpent()).isTrue();
    }

    private static Search<Solution> run(Problem problem, ToLongFunction<Plan> hard) {
        Search<Solution> search = SETTINGS.start(Plan.empty(problem), 1, new Mandatory(hard));
        IntStream.range(0, 40).forEach(slice -> search.advance(Search.SLICE / 4));
        return search;
    }

    private static Problem overbooked(long seed, int pairs, int singles, int vehicles) {
        Problem plain = RandomProblems.plain(seed, pairs, singles);
        return Problem.builder()
                .objective(Objective.DISTANCE)
                .requests(plain.requests())
                .vehicles(plain.vehicles().subList(0, vehicles))
                .build();
    }

    private static long pointsOf(Plan plan, Penalties penalties) {
        double points = 0;
        for (Route route : plan.routes()) {
            Schedule schedule = route.schedule();
            long peak = schedule.initialLoad().excessOver(route.vehicle().capacity());
            for (Schedule.Call call : schedule.calls()) {
                long over = call.load().excessOver(route.vehicle().capacity());
                long late =
                        Math.max(0, call.start() - call.stop().windows().get(0).close());
                peak = Math.max(peak, over);
                points += penalties.overload() * over
                        + penalties.lateness() * late
                        + penalties.lateStop() * Long.signum(late);
            }
            points += penalties.peakOverload() * peak
                    + penalties.shiftOverrun()
                            * Math.max(
                                    0, schedule.end() - route.vehicle().shift().close());
        }
        return Math.round(points);
    }

    private record Mandatory(ToLongFunction<Plan> hard) implements Judge {
        @Override
        public Verdict rate(Plan plan) {
            long points = hard.applyAsLong(plan);
            return new Verdict(
                    new double[] {-plan.unserved().size(), (double) -points, (double) -plan.distance()},
                    2,
                    points == 0 && plan.unserved().isEmpty());
        }

        @Override
        public boolean placesUnserved(Plan incomplete) {
            return true;
        }

        @Override
        public void noteDisagreement(Solution one, Solution other) {}
    }
}
