package io.github.tandemsolver.engine.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchiveTest {
    private static final List<Criterion> ALL = List.of(Criterion.values());

    @Test
    void holdsExactlyTheDistinctNonDominatedOffersWithTheirTrueValues() {
        for (int seed = 0; seed < 30; seed++) {
            List<Criterion> criteria = new ArrayList<>(ALL);
            Collections.shuffle(criteria, new Random(seed));
            criteria = criteria.subList(0, 1 + seed % 6);
            List<Solution> offers = randomSolutions(seed);
            Archive archive = new Archive(offers.get(0).problem(), criteria, 1_000, new Effort());
            offers.forEach(archive::offer);
            offers.forEach(archive::offer);
            Solution fullest = Collections.min(offers, Solution::compareService);
            List<Criterion> chosen = criteria;
            List<List<Long>> points = offers.stream()
                    .filter(offer -> chosen.contains(Criterion.DEMAND) || offer.compareService(fullest) == 0)
                    .map(offer -> measure(offer.toPlan(), chosen))
                    .distinct()
                    .toList();
            assertThat(archive.front().members())
                    .extracting(ParetoFront.Member::values)
                    .containsExactlyInAnyOrderElementsOf(points.stream()
                            .filter(point -> points.stream().noneMatch(other -> beats(other, point, chosen)))
                            .toList());
            assertThat(archive.front().members())
                    .allMatch(member -> member.values().equals(measure(member.plan(), chosen)));
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aVehiclesExtraCostIsNoDistance(Objective objective) {
        Vehicle van = Vehicle.builder("van", Travel.of(Matrix.of(2, (from, to) -> from == to ? 0 : 10)))
                .depot(0)
                .extraCost(stops -> 500)
                .build();
        Problem problem = Problem.builder()
                .vehicle(van)
                .request(Request.single(Stop.at("s", 1)).build())
                .objective(objective)
                .build();
        Plan plan = Plan.of(problem, List.of(Route.of(van, problem.stops())));
        IndexedProblem indexed = new IndexedProblem(plan);
        Archive archive = new Archive(indexed, List.of(Criterion.DISTANCE, Criterion.LONGEST_ROUTE), 2, new Effort());
        archive.offer(Repairs.salvage(new Draft(indexed, new Effort()), plan));
        assertThat(archive.front().members().get(0).values()).containsExactly(20L, 20L);
    }

    @Test
    void aFullArchiveKeepsItsBoundAndTheBestPlan() {
        List<Solution> offers = randomSolutions(1);
        Archive archive = new Archive(offers.get(0).problem(), ALL, 4, new Effort());
        offers.forEach(archive::offer);
        Solution best = Collections.min(offers, Solution::compareRank);
        assertThat(archive.entries()).hasSize(4).anyMatch(entry -> entry.solution.compareRank(best) == 0);
    }

    @Test
    void aFrontDoesNotChangeOnceHandedOut() {
        List<Solution> offers = randomSolutions(2);
        Archive archive = new Archive(offers.get(0).problem(), ALL, 100, new Effort());
        archive.offer(offers.get(0));
        ParetoFront early = archive.front();
        offers.forEach(archive::offer);
        assertThat(early.members()).hasSize(1);
        assertThat(archive.front().members()).hasSizeGreaterThan(1);
    }

    private static List<Solution> randomSolutions(int seed) {
        Problem problem = seed % 2 == 0 ? RandomProblems.mixed(seed, 10, 4) : RandomProblems.plain(seed, 4, 3);
        IndexedProblem indexed = new IndexedProblem(Plan.empty(problem));
        RandomGenerator random = new SplittableRandom(seed);
        return Stream.generate(() ->
                        Repairs.salvage(new Draft(indexed, new Effort()), RandomProblems.anyPlan(problem, random)))
                .limit(80)
                .toList();
    }

    private static boolean beats(List<Long> one, List<Long> other, List<Criterion> criteria) {
        return !one.equals(other)
                && IntStream.range(0, one.size())
                        .allMatch(i -> criteria.get(i).isMaximised()
                                ? one.get(i) >= other.get(i)
                                : one.get(i) <= other.get(i));
    }

    private static List<Long> measure(Plan plan, List<Criterion> criteria) {
        List<Schedule> schedules = plan.routes().stream().map(Route::schedule).toList();
        return criteria.stream()
                .map(criterion -> switch (criterion) {
                    case VEHICLES -> (long) schedules.size();
                    case DISTANCE -> plan.distance();
                    case DEMAND ->
                        plan.problem().requests().stream()
                                .filter(request -> !plan.unserved().contains(request))
                                .mapToLong(request -> plan.problem().dimensions() == 0
                                        ? 1
                                        : (request.pickedUp().get(0)
                                                        + request.delivered().get(0))
                                                / request.stops().size())
                                .sum();
                    case WAITING ->
                        schedules.stream().mapToLong(Schedule::waitingTime).sum();
                    case LATENESS ->
                        schedules.stream().mapToLong(Schedule::lateness).sum();
                    case LONGEST_DUTY ->
                        schedules.stream().mapToLong(Schedule::duty).max().orElse(0);
                    case LONGEST_ROUTE ->
                        schedules.stream().mapToLong(Schedule::distance).max().orElse(0);
                    case DURATION ->
                        schedules.stream()
                                .mapToLong(schedule -> schedule.end() - schedule.departure())
                                .sum();
                })
                .toList();
    }
}
