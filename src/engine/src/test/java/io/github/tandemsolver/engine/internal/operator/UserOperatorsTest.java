package io.github.tandemsolver.engine.internal.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Crossover;
import io.github.tandemsolver.engine.api.Mutation;
import io.github.tandemsolver.engine.api.Operators;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

public class UserOperatorsTest {
    @Test
    void whateverAUsersOperatorReturnsIsRepaired() {
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan pins = RandomProblems.pinnedStart(
                    seed % 2 == 0 ? RandomProblems.plain(seed, 5, 3) : RandomProblems.any(seed, 9, 3), random);
            Effort effort = new Effort();
            OperatorContext context = new OperatorContext(
                    Repairs.salvage(new Draft(new IndexedProblem(pins), effort), pins), effort, random);
            Catalogue.MUTATIONS
                    .find(Vandal.class.getName())
                    .get(0)
                    .factory()
                    .get()
                    .apply(context);
            Solution mutant = context.finish();
            Invariants.assertConsistent(mutant, pins);
            assertThat(mutant.tours())
                    .allMatch(tour ->
                            tour.valid || context.freeRequests(tour.vehicle).isEmpty());
        }
    }

    @Test
    void aServiceProviderIsListedAndRunsUnderItsShortName() {
        assertThat(Operators.all())
                .contains(new Operators.Entry("crossover", "father-only", FatherOnly.class.getName(), "Your own"));
        int before = FatherOnly.CALLS.get();
        new SearchSettings(Settings.NONE
                        .with("algorithm", "nsga2")
                        .with("crossover", "father-only")
                        .with("populationSize", 4))
                .start(Plan.empty(RandomProblems.plain(0, 8, 0)), 0)
                .advance(Search.SLICE);
        assertThat(FatherOnly.CALLS.get()).isGreaterThan(before);
    }

    @Test
    void aClassOfAnotherKindIsRefused() {
        assertThatThrownBy(() -> Catalogue.CROSSOVERS.find(Vandal.class.getName()))
                .hasMessageContaining("implements " + Crossover.class.getName());
    }

    @Test
    void aUsersConstructorAndRouteImproverShapeThePlan() {
        Sketch sketch = new Sketch(Sketch.singles(3, 10, 20, 30), 0);
        PlanOperator tangled = UserOperators.constructor((pinned, random) -> {
            List<Stop> stops = new ArrayList<>(pinned.problem().stops());
            Collections.swap(stops, 0, 1);
            return Plan.of(
                    pinned.problem(),
                    List.of(Route.of(pinned.problem().vehicles().get(0), stops)));
        });
        tangled.apply(sketch.context);
        assertThat(sketch.routes()).containsExactly("2 1 3");

        RouteOperator swapFirstTwo = UserOperators.routeImprover((route, random) -> {
            List<Stop> stops = new ArrayList<>(route.stops());
            Collections.swap(stops, 0, 1);
            return stops;
        });
        assertThat(swapFirstTwo.improve(sketch.context, 0)).isTrue();
        assertThat(swapFirstTwo.improve(sketch.context, 0)).isFalse();
        assertThat(sketch.routes()).containsExactly("1 2 3");
    }

    @Test
    void aResultThatCannotBeRepairedNamesTheOperator() {
        Sketch sketch = new Sketch(Sketch.singles(2, 10, 20), 0);
        Plan foreign = RandomProblems.anyPlan(RandomProblems.plain(0, 3, 0), new SplittableRandom(0));
        for (PlanOperator wrong : List.<PlanOperator>of(
                UserOperators.mutation((plan, random) -> null),
                UserOperators.mutation((plan, random) -> foreign),
                context -> UserOperators.routeImprover((route, random) -> null).improve(context, 0),
                context -> UserOperators.routeImprover((route, random) ->
                                Collections.nCopies(2, route.stops().get(0)))
                        .improve(context, 0))) {
            assertThatThrownBy(() -> sketch.mutate(wrong, "1 2"))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll(UserOperatorsTest.class.getName(), "must return");
        }
    }

    /** Ignores pins and rules, and splits and reverses pairs. */
    public static final class Vandal implements Mutation {
        @Override
        public Plan mutate(Plan plan, RandomGenerator random) {
            return Plan.of(
                    plan.problem(),
                    RandomProblems.anyPlan(plan.problem(), random).routes().stream()
                            .map(route -> {
                                List<Stop> stops = new ArrayList<>(route.stops()
                                        .subList(
                                                random.nextInt(2), route.stops().size()));
                                Collections.rotate(stops, random.nextInt(2));
                                return Route.of(route.vehicle(), stops);
                            })
                            .toList());
        }
    }

    public static final class FatherOnly implements Crossover {
        static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public Plan cross(Plan mother, Plan father, RandomGenerator random) {
            CALLS.incrementAndGet();
            return father;
        }
    }
}
