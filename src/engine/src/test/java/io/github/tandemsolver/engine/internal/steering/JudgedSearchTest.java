package io.github.tandemsolver.engine.internal.steering;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.RouteCost;
import io.github.tandemsolver.engine.api.RouteRule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class JudgedSearchTest {
    private static final Problem PROBLEM = RandomProblems.plain(1, 30, 0);
    private static final SearchSettings SETTINGS = new SearchSettings(Settings.NONE);

    @Test
    void anAgreeingJudgeChangesNothingAndIsSeldomAsked() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = seed == 0 ? PROBLEM : RandomProblems.any(seed, 14, 4);
            Plan start = RandomProblems.pinnedStart(problem, new SplittableRandom(seed));
            Score judge = new Score(plan -> plan.violations().size(), plan -> 0);
            int slices = seed == 0 ? 100 : 8;

            Search<Solution> judged = run(SETTINGS.start(start, seed, judge), slices);

            assertThat(judge.disagreements).as("seed %d", seed).isZero();
            assertThat(judge.verdicts).isBetween(1, 30);
            assertThat(judged.best().toPlan().routes())
                    .isEqualTo(run(SETTINGS.start(start, seed), slices)
                            .best()
                            .toPlan()
                            .routes());
        }
    }

    @Test
    void aRuleThatOnlyTheJudgeKnowsIsKeptWithTheFleetOfAStatedOne() {
        RouteRule apart = stops -> !has(stops, 0) || !has(stops, 1);
        Score judge = new Score(
                plan -> plan.routes().stream()
                        .mapToLong(route -> conflicts(route.stops()))
                        .sum(),
                plan -> 0);

        Search<Solution> search = run(SETTINGS.start(Plan.empty(PROBLEM), 1, judge), 200);

        Plan plan = search.best().toPlan();
        Solution stated = run(SETTINGS.start(Plan.empty(with(vehicle -> vehicle.rule(apart))), 1), 200)
                .best();
        assertThat(judge.disagreements).isEqualTo(1);
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.routes()).allMatch(route -> apart.allows(route.stops()));
        assertThat(stated.toPlan().routes()).allMatch(route -> apart.allows(route.stops()));
        assertThat(plan.routes()).hasSizeLessThanOrEqualTo(stated.vehicles());
        assertThat(plan.distance()).isLessThan((long) (1.1 * (double) stated.cost()));
        assertThat(search.front().members())
                .isNotEmpty()
                .allMatch(member -> member.plan().routes().stream().allMatch(route -> apart.allows(route.stops())));
    }

    @Test
    void theJudgeMayTellAlikeVehiclesApart() {
        Score judge = new Score(
                plan -> plan.routes().stream()
                        .filter(route -> PROBLEM.vehicles().indexOf(route.vehicle()) < 15)
                        .mapToLong(route -> route.stops().size())
                        .sum(),
                plan -> 0);

        Plan plan =
                run(SETTINGS.start(Plan.empty(PROBLEM), 1, judge), 200).best().toPlan();

        assertThat(plan.unserved()).isEmpty();
        assertThat(judge.hard.applyAsLong(plan)).isZero();
    }

    @Test
    void aCostThatOnlyTheJudgeKnowsIsLoweredAboutAsWellAsAStatedOne() {
        RouteCost mixing = stops -> 3 * conflicts(stops);
        ToLongFunction<Plan> extra = plan -> plan.routes().stream()
                .mapToLong(route -> mixing.of(route.stops()))
                .sum();
        Problem free = PROBLEM.withObjective(Objective.DISTANCE);
        Problem priced = with(vehicle -> vehicle.extraCost(mixing)).withObjective(Objective.DISTANCE);

        Plan blind = run(SETTINGS.start(Plan.empty(free), 1), 100).best().toPlan();
        Plan judged = run(SETTINGS.start(Plan.empty(free), 1, new Score(plan -> 0, extra)), 200)
                .best()
                .toPlan();
        Solution stated = run(SETTINGS.start(Plan.empty(priced), 1), 200).best();

        assertThat(stated.cost()).isEqualTo(stated.toPlan().distance() + extra.applyAsLong(stated.toPlan()));
        assertThat(judged.distance() + extra.applyAsLong(judged))
                .isLessThan(blind.distance() + extra.applyAsLong(blind))
                .isLessThan((long) (1.1 * (double) stated.cost()));
    }

    @Test
    void whatTheJudgeNeverAllowsStaysUnserved() {
        Request banned = PROBLEM.requests().get(7);
        Score judge = new Score(plan -> plan.unserved().contains(banned) ? 0 : 1, plan -> 0);

        assertThat(run(SETTINGS.start(Plan.empty(PROBLEM), 1, judge), 200)
                        .best()
                        .toPlan()
                        .unserved())
                .containsExactly(banned);
    }

    @Test
    void requestsThatTheJudgeFindsTooDearAreLeftOut() {
        Judge thrifty = new Judge() {
            @Override
            public Verdict rate(Plan plan) {
                long[] rank = Oracle.rank(plan);
                return new Verdict(new double[] {(double) (-rank[3] - rank[1])}, 0, true);
            }

            @Override
            public boolean placesUnserved(Plan incomplete) {
                return false;
            }

            @Override
            public void noteDisagreement(Solution one, Solution other) {}
        };
        Plan served = run(SETTINGS.start(Plan.empty(PROBLEM), 1), 20).best().toPlan();

        assertThat(run(SETTINGS.start(served, 1, thrifty), 150).best().toPlan().unserved())
                .hasSizeGreaterThan(25);
    }

    private static Search<Solution> run(Search<Solution> search, int slices) {
        for (int i = 0; i < slices; i++) {
            search.advance(Search.SLICE / 8);
        }
        return search;
    }

    /** Pairs of stops from the first and the second third of the requests. */
    private static long conflicts(List<Stop> stops) {
        return count(stops, 0) * count(stops, 1);
    }

    private static boolean has(List<Stop> stops, int third) {
        return count(stops, third) > 0;
    }

    private static long count(List<Stop> stops, int third) {
        long count = 0;
        for (Stop stop : stops) {
            count += (stop.location() - 1) % 3 == third ? 1 : 0;
        }
        return count;
    }

    private static Problem with(UnaryOperator<Vehicle.Builder> change) {
        return Problem.builder()
                .requests(PROBLEM.requests())
                .vehicles(PROBLEM.vehicles().stream()
                        .map(like -> change.apply(Vehicle.builder(like.id(), like.travel())
                                        .depot(0)
                                        .capacity(30)
                                        .shift(0, 800))
                                .build())
                        .toList())
                .build();
    }

    /** The problem's own ranking, in other units, with a hard level above it and a cost added. */
    private static final class Score implements Judge {
        final ToLongFunction<Plan> hard;
        final ToLongFunction<Plan> extra;
        int verdicts;
        int disagreements;

        Score(ToLongFunction<Plan> hard, ToLongFunction<Plan> extra) {
            this.hard = hard;
            this.extra = extra;
        }

        @Override
        public boolean placesUnserved(Plan incomplete) {
            return false;
        }

        @Override
        public Verdict rate(Plan plan) {
            verdicts++;
            long[] rank = Oracle.rank(plan);
            long broken = hard.applyAsLong(plan);
            rank[3] = 7 * (rank[3] + extra.applyAsLong(plan));
            return new Verdict(
                    LongStream.concat(LongStream.of(0, broken), Arrays.stream(rank))
                            .mapToDouble(level -> (double) -level)
                            .toArray(),
                    2,
                    broken == 0);
        }

        @Override
        public void noteDisagreement(Solution one, Solution other) {
            disagreements++;
        }
    }
}
