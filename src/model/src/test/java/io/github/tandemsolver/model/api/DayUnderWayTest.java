package io.github.tandemsolver.model.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A street with 10 between neighbours. The van brings parcels from the depot to houses 2 and 6. */
class DayUnderWayTest {
    private static final Travel STREET = Travel.of(Matrix.of(10, (from, to) -> 10L * Math.abs(from - to)));
    private static final Request NEAR = parcel("near", 2, 1_000);
    private static final Request FAR = parcel("far", 6, 100);
    private static final Vehicle VAN = van("van").build();
    private static final Plan MORNING = morning(VAN);
    private static final PlanChange AT_FIRST_STOP =
            PlanChange.reportProgress(ProgressReport.of("van").now(30).stop(idOf(NEAR), 25, 30));

    @Test
    void nothingThatIsOpenIsPlannedBeforeTheClockWhichOnlyACorrectionSetsBack() {
        Plan later = PlanChange.advanceClock(15).applyTo(MORNING);

        assertThat(arrivals(later)).containsExactly(35L, 75L);
        assertThat(arrivals(PlanChange.advanceClock(5).applyTo(later))).containsExactly(35L, 75L);
        assertThat(arrivals(PlanChange.correctClock(5).applyTo(later))).containsExactly(25L, 65L);
    }

    @Test
    void whatIsDoneKeepsItsTimes() {
        Plan plan = AT_FIRST_STOP.andThen(PlanChange.advanceClock(90)).applyTo(MORNING);

        assertThat(arrivals(plan)).containsExactly(25L, 90L);
        assertThat(plan.routes().get(0).schedule().doneCalls()).isOne();
    }

    @Test
    void aDelayIsShownAndIsNoViolation() {
        Plan plan = AT_FIRST_STOP
                .andThen(PlanChange.reportProgress(ProgressReport.of("van").freeAt(3, 200)))
                .applyTo(MORNING);

        assertThat(arrivals(plan)).containsExactly(25L, 230L);
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.routes().get(0).schedule().delays())
                .containsExactly(new Violation(Rule.TIME_WINDOW, VAN, FAR.first(), 130));
    }

    @Test
    void aCorrectionReplacesAWrongReport() {
        ProgressReport other = ProgressReport.of("van").now(70).stop(idOf(FAR), 65, 70);
        Plan wrong = AT_FIRST_STOP.applyTo(MORNING);

        assertThatThrownBy(() -> PlanChange.reportProgress(other).applyTo(wrong))
                .hasMessageContaining("correction");
        Plan corrected = PlanChange.reportProgress(other.asCorrection()).applyTo(wrong);

        assertThat(corrected.routes().get(0).stops()).containsExactly(FAR.first(), NEAR.first());
        assertThat(arrivals(corrected)).containsExactly(65L, 110L);
    }

    @Test
    void aVanThatHasLeftKeepsItsGoodsAndTakesNewOnesOnlyAfterAReload() {
        Request late = parcel("late", 7, 1_000);
        Plan underWay = AT_FIRST_STOP.applyTo(MORNING);
        Plan withReload = AT_FIRST_STOP.applyTo(
                morning(van("van").addReload(Stop.at("depot", 0)).build()));

        assertThat(Suggestion.forRequest(underWay, late, 5))
                .map(place -> place.vehicle().id())
                .containsExactly("spare");
        assertThat(Suggestion.forRequest(withReload, late, 5))
                .filteredOn(place -> place.vehicle().id().equals("van"))
                .singleElement()
                .satisfies(
                        place -> assertThat(place.route().schedule().reloads()).hasSize(1));
        assertThatThrownBy(() -> PlanChange.assignRequest(idOf(FAR), "spare").applyTo(underWay))
                .hasMessageContaining("aboard vehicle (van)");
    }

    @Test
    void aBreakdownLeavesTheGoodsWhereTheVanStands() {
        Plan broken =
                AT_FIRST_STOP.andThen(PlanChange.breakDown("van", 1).at(35)).applyTo(MORNING);

        assertThat(broken.routes().get(0).stops()).containsExactly(NEAR.first());
        assertThat(broken.stranded()).singleElement().satisfies(goods -> {
            assertThat(goods.stops()).map(Stop::location).containsExactly(1, 6);
            assertThat(StopId.of(goods.last())).isEqualTo(idOf(FAR));
        });
        assertThat(PlanChange.assignRequest(idOf(FAR), "spare").applyTo(broken).stranded())
                .isEmpty();
    }

    @Test
    void anEditKeepsTheRequestOnItsRouteButCannotMoveWhatIsDone() {
        Plan underWay = AT_FIRST_STOP.applyTo(MORNING);

        assertThat(arrivals(PlanChange.editRequest(parcel("far", 8, 100)).applyTo(underWay)))
                .containsExactly(25L, 90L);
        assertThatThrownBy(
                        () -> PlanChange.editRequest(parcel("near", 3, 1_000)).applyTo(underWay))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("near");
    }

    @Test
    void anAssignmentHoldsUntilItIsReleased() {
        Plan assigned = PlanChange.assignRequest(idOf(FAR), "spare").applyTo(MORNING);

        assertThat(Reassignment.between(MORNING, assigned))
                .containsExactly(new Reassignment(idOf(FAR), "van", "spare"));
        assertThat(allOnTheVan(assigned).violations())
                .map(Violation::rule)
                .containsExactly(Rule.ASSIGNMENT, Rule.COMMITMENT);
        assertThat(allOnTheVan(PlanChange.releaseRequest(idOf(FAR)).applyTo(assigned))
                        .violations())
                .isEmpty();
    }

    @Test
    void suggestionsAreTheCheapestValidPlaceOfEachVehicle() {
        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.plain(seed, 12, 3);
            Plan full = Construction.complete(Plan.empty(problem), new SplittableRandom(seed))
                    .toPlan();
            Request request = problem.requests().get(0);
            Plan without = PlanChange.cancelRequest(idOf(request)).applyTo(full);

            List<Suggestion> places = Suggestion.forRequest(without, request, 99);

            for (Route route : without.routes()) {
                List<Long> cheapest = addedDistances(route, request).stream()
                        .sorted()
                        .limit(1)
                        .toList();
                assertThat(places)
                        .as("seed %d", seed)
                        .filteredOn(place -> place.vehicle().equals(route.vehicle()))
                        .map(Suggestion::addedDistance)
                        .isEqualTo(cheapest);
                compared += cheapest.size();
            }
        }
        assertThat(compared).isGreaterThan(20);
    }

    private static List<Long> addedDistances(Route route, Request request) {
        List<Long> added = new ArrayList<>();
        for (int first = 0; first <= route.stops().size(); first++) {
            for (int last = first; last <= (request.isPair() ? route.stops().size() : first); last++) {
                List<Stop> stops = new ArrayList<>(route.stops());
                stops.add(last, request.last());
                if (request.isPair()) {
                    stops.add(first, request.first());
                }
                Schedule schedule = Route.of(route.vehicle(), stops).schedule();
                if (schedule.violations().isEmpty()) {
                    added.add(schedule.distance() - route.schedule().distance());
                }
            }
        }
        return added;
    }

    private static Plan allOnTheVan(Plan plan) {
        return Plan.of(
                plan.problem(),
                List.of(Route.of(
                        plan.problem().vehicles().get(0), plan.problem().stops())));
    }

    private static List<Long> arrivals(Plan plan) {
        return plan.routes().get(0).schedule().calls().stream()
                .map(Schedule.Call::arrival)
                .toList();
    }

    private static Plan morning(Vehicle van) {
        return allOnTheVan(Plan.empty(Problem.builder()
                .vehicles(List.of(van, van("spare").build()))
                .requests(List.of(NEAR, FAR))
                .build()));
    }

    private static Vehicle.Builder van(String id) {
        return Vehicle.builder(id, STREET).depot(0).capacity(5);
    }

    private static Request parcel(String id, int house, long latest) {
        return Request.single(Stop.at(id, house).window(0, latest)).delivers(1).build();
    }

    private static StopId idOf(Request request) {
        return StopId.of(request.first());
    }
}
