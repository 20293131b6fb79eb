package io.github.tandemsolver.model.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanChangeTest {
    private static final Travel STREET = street(10, 1);
    private static final Vehicle VAN = van("van");
    private static final Vehicle BIKE = van("bike");
    private static final Problem PROBLEM = Problem.builder()
            .vehicles(List.of(VAN, BIKE))
            .requests(List.of(pair("a", 1, 2, 100), pair("b", 3, 4, 4), pair("c", 5, 9, 100)))
            .build();
    private static final Plan PLAN = Plan.of(PROBLEM, List.of(route(VAN, "a+ a- b+ b-"), route(BIKE, "c+ c-")));

    @Test
    void addingLeavesTheRoutesAlone() {
        Request late = pair("d", 1, 2, 100);
        Plan changed = PlanChange.addRequest(late)
                .andThen(PlanChange.addVehicle(van("car")))
                .applyTo(PLAN);
        assertThat(changed.routes()).isEqualTo(PLAN.routes());
        assertThat(changed.unserved()).containsExactly(late);
        assertThat(changed.problem().vehicles()).extracting(Vehicle::id).containsExactly("van", "bike", "car");
    }

    @Test
    void eitherStopCancelsTheWholeRequest() {
        for (StopId stop : ids("a+ a-")) {
            Plan changed = PlanChange.cancelRequest(stop).applyTo(PLAN);
            assertThat(changed.routes()).containsExactly(route(VAN, "b+ b-"), route(BIKE, "c+ c-"));
            assertThat(changed.problem().requests()).hasSize(2);
        }
    }

    @Test
    void aDrivenPickupBringsItsDeliveryFromAnotherVehicle() {
        assertThat(pin("bike", "a+").applyTo(PLAN).routes())
                .containsExactly(route(VAN, "b+ b-"), route(BIKE, "a+ c+ c- a-").withPinned(1));
    }

    @Test
    void whatNoLongerFitsBehindTheDrivenStopsBecomesUnserved() {
        Plan changed = pin("van", "c+").applyTo(PLAN);
        assertThat(changed.routes()).containsExactly(route(VAN, "c+ a+ a- c-").withPinned(1));
        assertThat(changed.unserved()).containsExactly(PROBLEM.requests().get(1));
    }

    @Test
    void aRepeatedOrOvertakenReportChangesNothing() {
        Plan pinned = pin("van", "a+ a-").applyTo(PLAN);
        for (String driven : List.of("a+", "a+ a-")) {
            assertThat(pin("van", driven).applyTo(pinned).routes()).isEqualTo(pinned.routes());
        }
    }

    @Test
    void aWithdrawnVehicleLeavesUnlessItHasDriven() {
        Plan gone = PlanChange.withdrawVehicle("van").applyTo(PLAN);
        assertThat(gone.problem().vehicles()).containsExactly(BIKE);
        assertThat(gone.unserved()).isEqualTo(PROBLEM.requests().subList(0, 2));

        Plan finishing =
                pin("van", "a+").andThen(PlanChange.withdrawVehicle("van")).applyTo(PLAN);
        Vehicle van = finishing.problem().vehicles().get(0);
        assertThat(van.maxStops()).isEqualTo(2);
        assertThat(finishing.routes().get(0)).isEqualTo(route(van, "a+ a-").withPinned(1));
        assertThat(finishing.unserved()).containsExactly(PROBLEM.requests().get(1));
        assertThat(pin("van", "a+ a-").applyTo(finishing).violations()).isEmpty();
    }

    @Test
    void newTravelAdmitsNewLocationsAndDropsWhatItMakesLate() {
        Request far = pair("d", 1, 11, 100);
        Plan changed = PlanChange.replaceTravel(street(12, 2))
                .andThen(PlanChange.addRequest(far))
                .applyTo(PLAN);
        assertThat(changed.unserved()).containsExactly(PROBLEM.requests().get(1), far);
        assertThat(changed.distance()).isEqualTo(2 * (4 + 18));
    }

    @Test
    void newTravelKeepsAllElseOfAVehicle() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.any(seed, 4, 3);
            Plan changed = PlanChange.replaceTravel(STREET).applyTo(Plan.empty(problem));
            assertThat(changed.problem().vehicles())
                    .allMatch(vehicle -> vehicle.travel().equals(STREET));
            assertThat(changed.problem().vehicles())
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("values.travel")
                    .isEqualTo(problem.vehicles());
        }
    }

    @Test
    void newTravelKeepsAVehiclesOwnRuleAndCost() {
        Vehicle car = Vehicle.builder("car", STREET)
                .rule(stops -> false)
                .extraCost(stops -> 7)
                .description("red")
                .build();
        Plan changed = PlanChange.addVehicle(car)
                .andThen(PlanChange.replaceTravel(street(12, 1)))
                .applyTo(PLAN);
        assertThat(changed.problem().vehicles().get(2))
                .isNotSameAs(car)
                .extracting(Vehicle::rule, Vehicle::extraCost, Vehicle::description)
                .containsExactly(car.rule(), car.extraCost(), "red");
    }

    @Test
    void aRefusalSaysWhy() {
        Plan pinned = pin("van", "a+").applyTo(PLAN);
        Map.ofEntries(
                        Map.entry(PlanChange.addRequest(pair("a", 1, 2, 9)), "pickup (a) twice"),
                        Map.entry(PlanChange.addRequest(pair("d", 1, 10, 9)), "location (10)"),
                        Map.entry(PlanChange.addVehicle(van("van")), "vehicle (van) already"),
                        Map.entry(
                                PlanChange.addVehicle(
                                        Vehicle.builder("car", street(3, 1)).build()),
                                "location (9)"),
                        Map.entry(PlanChange.replaceTravel(street(3, 1)), "location (9)"),
                        Map.entry(PlanChange.cancelRequest(ids("a-").get(0)), "pickup (a) is pinned on vehicle (van)"),
                        Map.entry(PlanChange.cancelRequest(new StopId(Stop.Kind.SINGLE, "a")), "no stop (a)"),
                        Map.entry(PlanChange.withdrawVehicle("car"), "no vehicle (car)"),
                        Map.entry(pin("car", "b+"), "no vehicle (car)"),
                        Map.entry(pin("van", "a+ z+"), "no pickup (z)"),
                        Map.entry(pin("van", "b+"), "pickup (b) where pickup (a) is pinned"),
                        Map.entry(pin("van", "a+ a+"), "pickup (a) twice"),
                        Map.entry(pin("van", "a+ b-"), "pickup (b) before delivery (b)"),
                        Map.entry(pin("bike", "a+"), "cannot go to vehicle (bike)"))
                .forEach((change, reason) -> assertThatThrownBy(() -> change.applyTo(pinned))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(reason));
    }

    private static PlanChange pin(String vehicle, String stops) {
        return PlanChange.pinDriven(vehicle, ids(stops));
    }

    /** "a+" is a pickup and "a-" its delivery. */
    private static List<StopId> ids(String stops) {
        return Stream.of(stops.split(" "))
                .map(name ->
                        new StopId(name.endsWith("+") ? Stop.Kind.PICKUP : Stop.Kind.DELIVERY, name.substring(0, 1)))
                .toList();
    }

    private static Route route(Vehicle vehicle, String stops) {
        Map<StopId, Stop> known = PROBLEM.stops().stream().collect(Collectors.toMap(StopId::of, stop -> stop));
        return Route.of(vehicle, ids(stops).stream().map(known::get).toList());
    }

    private static Request pair(String id, int from, int to, int due) {
        return Request.pair(Stop.at(id, from), Stop.at(id, to).window(0, due)).build();
    }

    private static Vehicle van(String id) {
        return Vehicle.builder(id, STREET).depot(0).build();
    }

    private static Travel street(int houses, long spacing) {
        return Travel.of(Matrix.of(houses, (from, to) -> spacing * Math.abs(from - to)));
    }
}
