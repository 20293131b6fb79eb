package io.github.tandemsolver.engine.internal.paper.phan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PhanOperatorsTest {
    private final Street street = new Street(0);
    /** Each pickup takes so long that no vehicle reaches a second one in time. */
    private final Street exclusive =
            new Street(0, 3, stop -> stop <= 6 ? at(stop).window(0, 10).service(20) : at(stop));

    @Test
    void firstFitTakesTheFirstRouteAndOpensOneOnlyIfItMust() {
        assertThat(street.outcomes("1 7 | 6 12", new FirstFit()))
                .allMatch(routes -> routes.endsWith(" | 6 12") && stops(routes) == 12);
        assertThat(exclusive.outcomes("", new FirstFit()))
                .allMatch(routes -> vehicles(routes) == 3 && stops(routes) == 6);
    }

    @Test
    void randomRoutesOpensAnyNumberAndLeavesOutWhatDoesNotFit() {
        assertThat(street.outcomes("", new RandomRoutes()).stream().map(PhanOperatorsTest::vehicles))
                .containsOnly(1, 2, 3, 4, 5, 6);
        assertThat(exclusive.outcomes("", new RandomRoutes()).stream().map(PhanOperatorsTest::stops))
                .containsOnly(2, 4, 6);
    }

    /** After Figure 2: the section brings (3, 9) and (4, 10), so the route of (3, 9) goes and (1, 7) needs a place. */
    @Test
    void crossoverDissolvesOverlappedRoutesAndReinsertsOnlyTheirRequests() {
        List<Tour> section = street.load("3 9 | 4 10").tours();
        List<String> children =
                street.outcomes("2 8 | 1 3 7 9 | 5 11", context -> GroupOrientedCrossover.implant(context, section));
        assertThat(children).hasSize(400).contains("2 8 | 3 9 | 4 10 | 5 1 11 7", "1 7 2 8 | 3 9 | 4 10 | 5 11");
        assertThat(Set.copyOf(children))
                .hasSize(4 * 6)
                .allMatch(routes -> vehicles(routes) == 4 && stops(routes) == 10 && !routes.contains("6"));
    }

    @Test
    void crossoverTakesAnyUnbrokenSection() {
        Solution father = street.load("1 7 | 2 8 | 3 9");
        assertThat(street.outcomes("", context -> new GroupOrientedCrossover().cross(context, context.pinned, father)))
                .containsOnly("1 7", "2 8", "3 9", "1 7 | 2 8", "2 8 | 3 9", "1 7 | 2 8 | 3 9");
    }

    @Test
    void addServesOneMoreAndOpensARouteOnlyIfItMust() {
        assertThat(Set.copyOf(street.outcomes("1 7", RequestMutations::add)))
                .hasSize(5 * 6)
                .allMatch(routes -> vehicles(routes) == 1 && stops(routes) == 4);
        assertThat(exclusive.outcomes("1 7", RequestMutations::add)).allMatch(routes -> routes.startsWith("1 7 | "));
    }

    @Test
    void deleteServesOneLess() {
        assertThat(street.outcomes("1 2 7 8 | 3 9", RequestMutations::delete))
                .containsOnly("1 7 | 3 9", "2 8 | 3 9", "1 2 7 8");
    }

    @Test
    void exchangeGivesAnUnservedRequestTheSamePositions() {
        assertThat(street.outcomes("1 2 7 3 4 5 8 9 10 11", RequestMutations::exchange))
                .containsOnly(
                        "6 2 12 3 4 5 8 9 10 11",
                        "1 6 7 3 4 5 12 9 10 11",
                        "1 2 7 6 4 5 8 12 10 11",
                        "1 2 7 3 6 5 8 9 12 11",
                        "1 2 7 3 4 6 8 9 10 12");
        String everything = "1 2 3 4 5 6 7 8 9 10 11 12";
        assertThat(street.outcomes(everything, RequestMutations::exchange)).containsOnly(everything);
    }

    @Test
    void swapTradesBothStopsWithinARoute() {
        assertThat(street.outcomes("1 2 7 3 8 9", RequestMutations::swap))
                .containsOnly("2 1 8 3 7 9", "3 2 9 1 8 7", "1 3 7 2 9 8");
    }

    @Test
    void moveLosesNothing() {
        assertThat(street.outcomes("1 7 | 2 8", RequestMutations::move))
                .containsOnly("1 7 2 8", "1 2 7 8", "1 2 8 7", "2 1 7 8", "2 1 8 7", "2 8 1 7");
        assertThat(exclusive.outcomes("1 7 | 2 8", RequestMutations::move)).containsOnly("1 7 | 2 8");
    }

    @Test
    void mergeAppendsInAValidOrderOrElseKeepsWhatFits() {
        String routes = "6 12 | 1 7 | 2 8";
        assertThat(street.outcomes(routes, RouteMutations::mergeShortest)).containsOnly("2 8 1 7 | 6 12");
        Street urgent = new Street(0, 3, stop -> stop == 1 ? at(stop).window(0, 1) : at(stop));
        assertThat(urgent.outcomes(routes, RouteMutations::mergeShortest)).containsOnly("1 7 2 8 | 6 12");
        Street interwoven = new Street(0, 3, stop -> at(stop).window(0, stop));
        assertThat(interwoven.outcomes(routes, RouteMutations::mergeShortest)).containsOnly("1 2 7 8 | 6 12");
        assertThat(exclusive.outcomes(routes, RouteMutations::mergeShortest)).containsOnly("2 8 | 6 12");
    }

    @Test
    void splitKeepsDeliveriesWithTheirPickupsAndNeedsAnIdleVehicle() {
        String routes = "1 7 | 2 3 8 4 9 10";
        assertThat(street.outcomes(routes, RouteMutations::splitLongest))
                .containsOnly("1 7 | 2 8 | 3 4 9 10", "1 7 | 2 3 8 9 | 4 10");
        assertThat(new Street(0, 2, PhanOperatorsTest::at).outcomes(routes, RouteMutations::splitLongest))
                .containsOnly(routes);
    }

    @Test
    void theThreeMutationsOfServiceGetHalfOfTheDraws() {
        long ofService = IntStream.range(0, 5)
                .mapToObj(seed -> new Street(seed).outcomes("1 7 | 2 8", new TwoCategories()))
                .flatMap(List::stream)
                .filter(routes -> stops(routes) != 4 || !routes.matches("[1278 |]*") || !routes.contains("7"))
                .count();
        // Seven equal chances would give 857 of the 2000.
        assertThat(ofService).isBetween(930L, 1070L);
    }

    @Test
    void swapSearchEndsWhereNoValidSwapIsCheaper() {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.mixed(seed, 20, 2).withObjective(Objective.DISTANCE);
            Effort effort = new Effort();
            Solution empty = new Draft(
                            new IndexedProblem(Plan.empty(seed < 10 ? problem : RandomProblems.plain(seed, 8, 8))),
                            effort)
                    .snapshot();
            OperatorContext context = new OperatorContext(empty, effort, new SplittableRandom(seed));
            Arrays.stream(context.draft.unserved().toArray()).forEach(request -> RandomPlaces.serve(context, request));
            for (int vehicle : context.draft.used().toArray()) {
                while (new R2Swap(List.of(Criterion.DISTANCE)).improve(context, vehicle)) {}
                DraftRoute route = context.draft.route(vehicle);
                for (int one = 0; one < route.size(); one++) {
                    for (int other = 0; other < one; other++) {
                        int[] stops = route.stops();
                        stops[one] = route.stopAt(other + 1);
                        stops[other] = route.stopAt(one + 1);
                        assertThat(context.reorderIfCheaper(vehicle, stops)).isFalse();
                    }
                }
            }
        }
    }

    @Test
    void swapSearchWeighsWaitingOnlyIfItIsACriterion() {
        // Stop 1 fixes the departure and stop 8 comes late, so each unit of distance saved is a unit of waiting.
        Street idle = new Street(0, 1, stop -> switch (stop) {
            case 1 -> at(stop).window(1, 1);
            case 8 -> at(stop).window(30, 30);
            default -> at(stop);
        });
        String routes = "1 7 2 8";
        assertThat(idle.outcomes(routes, swapSearch(Criterion.DISTANCE))).containsOnly("1 2 7 8");
        assertThat(idle.outcomes(routes, swapSearch(Criterion.WAITING))).containsOnly(routes);
        assertThat(idle.outcomes(routes, swapSearch(Criterion.DISTANCE, Criterion.WAITING)))
                .containsOnly("1 2 7 8");
    }

    private static PlanOperator swapSearch(Criterion... criteria) {
        R2Swap search = new R2Swap(List.of(criteria));
        return context -> search.improve(context, 0);
    }

    private static Stop.Builder at(int stop) {
        return Stop.at(String.valueOf(stop), stop);
    }

    private static int vehicles(String routes) {
        return routes.split("\\|", -1).length;
    }

    private static int stops(String routes) {
        return routes.split("[ |]+", -1).length;
    }
}
