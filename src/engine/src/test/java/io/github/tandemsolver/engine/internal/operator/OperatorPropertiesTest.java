package io.github.tandemsolver.engine.internal.operator;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every operator of the catalogue must do, on paired, simultaneous and mixed problems, with and without pins. */
class OperatorPropertiesTest {
    private static final int SEEDS = 20;

    @TestFactory
    Stream<DynamicTest> constructors() {
        return forEach(Catalogue.CONSTRUCTORS.all(), (operator, couple) -> {
            couple.context.draft.load(couple.context.pinned);
            operator.apply(couple.context);
        });
    }

    @TestFactory
    Stream<DynamicTest> crossovers() {
        return forEach(Catalogue.CROSSOVERS.all(), (operator, couple) -> {
            operator.learn(couple.father);
            operator.cross(couple.context, couple.mother, couple.father);
        });
    }

    @TestFactory
    Stream<DynamicTest> mutations() {
        return forEach(Catalogue.MUTATIONS.all(), (operator, couple) -> operator.apply(couple.context));
    }

    @TestFactory
    Stream<DynamicTest> routeImprovers() {
        return forEach(Catalogue.ROUTE_IMPROVERS.all(), (operator, couple) -> {
            for (Tour tour : couple.mother.tours()) {
                boolean improved = operator.improve(couple.context, tour.vehicle);
                DraftRoute route = couple.context.draft.route(tour.vehicle);
                assertThat(route.stops()).containsExactlyInAnyOrder(tour.stops());
                assertThat(Long.signum(route.cost() - tour.cost)).isEqualTo(improved ? -1 : 0);
                assertThat(route.isValid() || !tour.valid).isTrue();
            }
        });
    }

    private static <T> Stream<DynamicTest> forEach(List<Named<T>> operators, BiConsumer<T, Couple> use) {
        return operators.stream()
                .map(named -> DynamicTest.dynamicTest(named.name(), () -> {
                    for (int seed = 0; seed < SEEDS; seed++) {
                        Couple couple = new Couple(seed);
                        T operator = named.factory().get();
                        String parents = couple.mother.toPlan() + " " + couple.father.toPlan();
                        for (int round = 0; round < 3; round++) {
                            couple.context.draft.load(couple.mother);
                            use.accept(operator, couple);
                            Solution child = couple.context.finish();
                            Invariants.assertConsistent(child, couple.pins);
                            assertThat(child.tours())
                                    .allMatch(tour -> tour.valid
                                            || couple.context
                                                    .freeRequests(tour.vehicle)
                                                    .isEmpty());
                            if (couple.everythingFits && !LEAVE_REQUESTS_OUT.contains(named.name())) {
                                assertThat(child.lostStops())
                                        .as("seed %d", seed)
                                        .isZero();
                            }
                        }
                        assertThat(couple.mother.toPlan() + " " + couple.father.toPlan())
                                .isEqualTo(parents);
                    }
                }));
    }

    /** Phan and Suzuki trade demand against the rest. */
    private static final Set<String> LEAVE_REQUESTS_OUT =
            Set.of("random-routes", "delete-request", "merge-shortest", "two-categories");

    private static final class Couple {
        final boolean everythingFits;
        final Plan pins;
        final OperatorContext context;
        final Solution mother;
        final Solution father;

        Couple(int seed) {
            RandomGenerator random = new SplittableRandom(seed);
            everythingFits = seed % 5 < 3;
            Problem problem = switch (seed % 5) {
                case 0 -> RandomProblems.plain(seed, 14, 0);
                case 1 -> RandomProblems.plain(seed, 0, 20);
                case 2 -> RandomProblems.plain(seed, 9, 7).withObjective(Objective.DISTANCE);
                default -> RandomProblems.any(seed, 1 + seed, 4);
            };
            pins = seed % 2 == 0 ? Plan.empty(problem) : RandomProblems.pinnedStart(problem, random);
            Effort effort = new Effort();
            context = new OperatorContext(
                    Repairs.salvage(new Draft(new IndexedProblem(pins), effort), pins), effort, random);
            mother = randomSolution();
            father = randomSolution();
        }

        private Solution randomSolution() {
            context.draft.load(context.pinned);
            context.inserter.blinkRate(0.3);
            context.insertUnserved();
            context.inserter.blinkRate(0);
            context.insertUnserved();
            return context.finish();
        }
    }
}
