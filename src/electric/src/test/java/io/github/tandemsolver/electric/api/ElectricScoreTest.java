package io.github.tandemsolver.electric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Searches;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ElectricScoreTest {
    private static final ScoreReader SCORES = new ScoreReader();
    /** The simulation's words for a fault, by the constraints that stand for it. */
    private static final Map<String, List<String>> KINDS = Map.of(
            "range", List.of("Range"),
            "capacity", List.of("Capacity"),
            "precedence", List.of("Precedence"),
            "deadline", List.of("Deadline"),
            "recharging", List.of("Recharging"),
            "driving", List.of("Driving limit"),
            "undelivered", List.of("Missing delivery"),
            "goods", List.of("Missing pickup", "Transfer order", "Dependence loop"));

    @Test
    void theScoreAgreesWithTheSimulation() {
        Set<String> everBroken = new HashSet<>();
        int valid = 0;
        for (int seed = 0; seed < 1500; seed++) {
            ElectricPlan plan = randomPlan(seed);
            ElectricSolution solution = ElectricSolution.of(plan);
            Set<String> broken = SCORES.broken(solution);
            Set<String> faults = Simulation.replay(plan).stream()
                    .map(fault -> fault.split(" ", 2)[0])
                    .collect(Collectors.toSet());

            KINDS.forEach((kind, names) -> assertThat(!Collections.disjoint(names, broken))
                    .as("%s in %s", kind, plan)
                    .isEqualTo(faults.contains(kind)));
            if (!broken.contains("Missing pickup")) {
                assertThat(broken.contains("Forbidden transfer")).isEqualTo(faults.contains("transfer"));
            }
            assertThat(solution.getScore().isFeasible())
                    .isEqualTo(faults.isEmpty())
                    .isEqualTo(plan.violations().isEmpty());
            assertThat(solution.getScore().mediumScore())
                    .isEqualTo(-plan.unserved().size());
            assertThat(solution.getScore().softScore()).isEqualTo(-plan.distance());
            everBroken.addAll(broken);
            valid += faults.isEmpty() && !plan.tours().isEmpty() ? 1 : 0;
        }
        assertThat(everBroken).hasSize(13);
        assertThat(valid).isGreaterThan(100);
    }

    @Test
    void toursThatTakeNoTimeCannotSupplyEachOther() {
        ElectricRequest one = ElectricRequest.of("one", 0, 0).withDeadline(9);
        ElectricRequest two = ElectricRequest.of("two", 0, 0).withDeadline(9);
        ElectricProblem problem = ElectricProblem.builder(Travel.of(Matrix.of(new long[][] {{0}})))
                .vehicles(2)
                .request(one)
                .request(two)
                .build();
        ElectricPlan plan = ElectricPlan.of(
                problem,
                List.of(
                        new ElectricTour(0, 0, List.of(one.pickupStop(), two.deliveryStop())),
                        new ElectricTour(1, 0, List.of(two.pickupStop(), one.deliveryStop()))));

        assertThat(SCORES.broken(ElectricSolution.of(plan))).containsExactly("Dependence loop");
        assertThat(Simulation.replay(plan)).isNotEmpty();
        assertThat(plan.violations()).hasSize(2).allMatch(sentence -> sentence.contains("loop"));
    }

    @Test
    void whatCanNeverBeServedIsInNoSearchsPlan() {
        Set<String> reasons = new HashSet<>();
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            ElectricProblem problem = problem(seed, 3).toBuilder()
                    .capacity(1 + random.nextInt(4))
                    .range(30 + random.nextInt(80))
                    .drivingLimit(40 + random.nextInt(150))
                    .vehicles(1 + random.nextInt(2))
                    .build();
            ElectricPlan found = searched(problem, 3_000);
            ElectricPlan.empty(problem).whyUnserved().forEach((request, reason) -> {
                reasons.add(reason);
                if (reason.contains("never")) {
                    assertThat(found.unserved()).as(reason).contains(request);
                }
            });
        }
        assertThat(String.join("\n", reasons))
                .contains(
                        "did not fit", "heavier", "pickup is beyond the range", "delivery is beyond the driving limit")
                .contains("transfers are forbidden", "both its stops is beyond the driving limit", "needs a transfer");
    }

    @Test
    void neverGoesByTheShortestWayEvenIfThatIsADetour() {
        Matrix legs = Matrix.of(new long[][] {{0, 1, 99}, {99, 0, 1}, {1, 99, 0}});
        ElectricRequest request = ElectricRequest.of("a", 1, 2).withDeadline(2);
        ElectricProblem problem = ElectricProblem.builder(Travel.of(legs))
                .range(3)
                .request(request)
                .build();
        assertThat(ElectricPlan.empty(problem).whyUnserved()).containsEntry(request, "did not fit this plan");

        ElectricRequest hurried = ElectricRequest.of("b", 1, 2).withDeadline(1);
        ElectricProblem impossible =
                ElectricProblem.builder(Travel.of(legs)).request(hurried).build();
        assertThat(ElectricPlan.empty(impossible).whyUnserved().get(hurried)).contains("never", "quickest way");
    }

    @Test
    void aStartSoLateThatTheClockWouldOverflowIsRefused() {
        ElectricProblem problem = RandomElectric.metric(1, 1);
        List<ElectricStop> stops = ElectricSolution.of(problem).getStops();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ElectricPlan.of(problem, List.of(new ElectricTour(0, Long.MAX_VALUE, stops))))
                .withMessageContaining("between 0 and 2^62");
    }

    private static ElectricProblem problem(int seed, int requests) {
        ElectricProblem problem =
                seed % 2 == 0 ? RandomElectric.metric(seed, requests) : RandomElectric.wild(seed, requests);
        return problem.toBuilder().transfers(seed % 5 > 0).build();
    }

    private static ElectricPlan searched(ElectricProblem problem, long amount) {
        TourAnnealing search = Searches.annealing(problem, 0);
        search.advance(amount);
        return search.best();
    }

    /** A valid plan after up to three slips, some of them by a single unit of time. */
    private static ElectricPlan randomPlan(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ElectricProblem problem = problem(seed, 2 + random.nextInt(7));
        ElectricSolution solution = ElectricSolution.of(searched(problem, 0));
        List<PlannedTour> tours = solution.getTours()
                .subList(0, Math.max(1, solution.toPlan().tours().size()));
        for (int slips = random.nextInt(4); slips > 0; slips--) {
            PlannedTour tour = tours.get(random.nextInt(tours.size()));
            List<ElectricStop> stops = tour.getStops();
            int kind = random.nextInt(6);
            if (kind == 0) {
                tour.setVehicle(random.nextInt(problem.vehicles()));
            } else if (kind == 1) {
                tour.setStart(Math.max(0, tour.getStart() + (random.nextBoolean() ? -1 : random.nextInt(-50, 50))));
            } else if (!stops.isEmpty()) {
                ElectricStop stop = stops.remove(random.nextInt(stops.size()));
                List<ElectricStop> target = kind == 2
                        ? new ArrayList<>()
                        : tours.get(random.nextInt(tours.size())).getStops();
                target.add(random.nextInt(target.size() + 1), stop);
            }
        }
        return solution.toPlan();
    }

    private static final class ScoreReader {
        private final SolutionManager<ElectricSolution, HardMediumSoftLongScore> manager =
                SolutionManager.create(SolverFactory.<ElectricSolution>create(ElectricModel.domainConfig()));

        /** Sets the score, and names the constraints that lower it. */
        Set<String> broken(ElectricSolution solution) {
            return manager.explain(solution).getConstraintMatchTotalMap().values().stream()
                    .filter(total -> !total.getScore().isZero())
                    .map(total -> total.getConstraintRef().constraintName())
                    .collect(Collectors.toSet());
        }
    }
}
