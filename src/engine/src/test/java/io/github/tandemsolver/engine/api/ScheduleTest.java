package io.github.tandemsolver.engine.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Travel LINE = Travel.of(Matrix.of(4, (from, to) -> 10L * Math.abs(from - to)));

    @Test
    void agreesWithTheOracleOnRandomRoutes() {
        int valid = 0;
        for (int seed = 0; seed < 6_000; seed++) {
            Problem problem = RandomProblems.mixed(seed, 7, 2);
            for (Route route :
                    RandomProblems.anyPlan(problem, new SplittableRandom(seed)).routes()) {
                Schedule schedule = route.schedule();
                assertThat(schedule.violations().isEmpty())
                        .as("seed %d", seed)
                        .isEqualTo(Oracle.isValid(route.vehicle(), route.stops()));
                assertThat(schedule.cost()).isEqualTo(Oracle.cost(route.vehicle(), route.stops(), Objective.COST));
                assertThat(schedule.distance())
                        .isEqualTo(Oracle.cost(route.vehicle(), route.stops(), Objective.DISTANCE));
                if (schedule.violations().isEmpty()) {
                    valid++;
                    assertTimesAddUp(route, schedule);
                }
            }
        }
        assertThat(valid).isGreaterThan(1_500);
    }

    @Test
    void leavesLateInsteadOfWaiting() {
        Request request =
                Request.single(Stop.at("a", 2).window(100, 200).service(5)).build();
        Schedule schedule = Route.of(van().build(), request.stops()).schedule();
        assertThat(List.of(schedule.departure(), schedule.end(), schedule.waitingTime()))
                .containsExactly(80L, 125L, 0L);
    }

    @Test
    void takesALaterWindowIfTheDayEndsNoLater() {
        Stop twice = Request.single(Stop.at("a", 1).window(10, 20).window(480, 495))
                .build()
                .first();
        Stop late = Request.single(Stop.at("b", 2).window(500, 600)).build().first();
        Schedule schedule = Route.of(van().build(), List.of(twice, late)).schedule();

        assertThat(List.of(schedule.departure(), schedule.end(), schedule.waitingTime()))
                .containsExactly(480L, 520L, 0L);
    }

    @Test
    void noLaterDepartureEndsTheDayAsEarly() {
        int tried = 0;
        for (int seed = 0; seed < 4_000; seed++) {
            for (Route route : RandomProblems.anyPlan(RandomProblems.mixed(seed, 6, 2), new SplittableRandom(seed))
                    .routes()) {
                Schedule schedule = route.schedule();
                boolean hasRideLimit =
                        route.stops().stream().anyMatch(stop -> stop.request().maxRideTime() < Request.NO_LIMIT);
                if (schedule.violations().isEmpty()
                        && schedule.waitingTime() > 0
                        && schedule.rests().isEmpty()
                        && !hasRideLimit) {
                    Vehicle later = route.vehicle().toBuilder(route.vehicle().travel())
                            .shift(schedule.departure() + 1, schedule.end())
                            .build();
                    assertThat(Oracle.isValid(later, route.stops()))
                            .as("seed %d", seed)
                            .isFalse();
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(50);
    }

    @Test
    void takesBreaksInThePossibleOrder() {
        Vehicle vehicle = van().addBreak(Break.lasting("tea", 5).window(40, 45).build())
                .addBreak(Break.lasting("lunch", 5).window(10, 15).build())
                .build();
        Schedule schedule = Route.of(
                        vehicle, Request.single(Stop.at("a", 3)).build().stops())
                .schedule();

        assertThat(schedule.violations()).isEmpty();
        assertThat(schedule.rests()).map(rest -> rest.taken().id()).containsExactly("lunch", "tea");
    }

    @Test
    void delaysAPickupToKeepARideShort() {
        Request early = Request.single(Stop.at("a", 0).window(0, 0)).build();
        Request ride = Request.pair(Stop.at("p", 1), Stop.at("d", 2).window(100, 105))
                .maxRideTime(15)
                .build();
        Schedule schedule = Route.of(van().build(), List.of(early.first(), ride.first(), ride.last()))
                .schedule();
        assertThat(schedule.violations()).isEmpty();
        assertThat(schedule.calls()).extracting(Schedule.Call::start).containsExactly(0L, 85L, 100L);
    }

    @Test
    void aLateRouteIsNotAlsoBlamedForARideThatADelayWouldCure() {
        Request ride = Request.pair(Stop.at("p", 1), Stop.at("d", 2).window(100, 105))
                .maxRideTime(15)
                .build();
        assertThat(Route.of(van().shift(0, 110).build(), ride.stops())
                        .schedule()
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.SHIFT_END);
    }

    @Test
    void takesABreakOnTheRoad() {
        Vehicle vehicle =
                van().addBreak(Break.lasting("lunch", 7).window(12, 12).build()).build();
        Schedule schedule = Route.of(
                        vehicle,
                        Request.single(Stop.at("a", 3).window(0, 37)).build().stops())
                .schedule();
        assertThat(schedule.violations()).isEmpty();
        assertThat(schedule.rests())
                .containsExactly(new Schedule.Rest(vehicle.breaks().get(0), 0, 12, 12, 12));
    }

    @Test
    void setsUpOncePerLocation() {
        List<Stop> stops = Stream.of("a", "b")
                .map(id -> Request.single(Stop.at(id, 1).setup(4).service(1))
                        .build()
                        .first())
                .toList();
        assertThat(Route.of(van().build(), stops).schedule().calls())
                .extracting(Schedule.Call::setup)
                .containsExactly(4L, 0L);
    }

    @Test
    void namesEachBrokenRuleWithItsExcess() {
        Vehicle vehicle = van().capacity(5).shift(0, 35).build();
        Request request = Request.pair(Stop.at("p", 1), Stop.at("d", 2).window(0, 17))
                .amount(8)
                .build();
        assertThat(Route.of(vehicle, request.stops()).schedule().violations())
                .containsExactly(
                        new Violation(Rule.CAPACITY, vehicle, request.first(), 3),
                        new Violation(Rule.TIME_WINDOW, vehicle, request.last(), 3),
                        new Violation(Rule.SHIFT_END, vehicle, null, 5));
        assertThat(Route.of(vehicle, List.of(request.last(), request.first()))
                        .schedule()
                        .violations())
                .contains(new Violation(Rule.PRECEDENCE, vehicle, request.last(), 1));
        assertThat(Route.of(vehicle, List.of(request.first())).schedule().violations())
                .contains(new Violation(Rule.SAME_VEHICLE, vehicle, request.first(), 1));
    }

    private static void assertTimesAddUp(Route route, Schedule schedule) {
        long busy = schedule.calls().stream()
                        .mapToLong(call -> call.setup() + call.service())
                        .sum()
                + schedule.rests().stream()
                        .mapToLong(rest -> rest.taken().duration())
                        .sum();
        assertThat(schedule.end() - schedule.departure())
                .isEqualTo(schedule.travelTime() + schedule.waitingTime() + busy);
        assertThat(schedule.rests()).hasSameSizeAs(route.vehicle().breaks());
        for (Schedule.Call call : schedule.calls()) {
            assertThat(call.stop().windows())
                    .anyMatch(window -> window.open() <= call.start() && call.start() <= window.close());
        }
        for (Schedule.Rest rest : schedule.rests()) {
            assertThat(rest.taken().windows())
                    .anyMatch(window -> window.open() <= rest.start() && rest.start() <= window.close());
        }
    }

    private static Vehicle.Builder van() {
        return Vehicle.builder("van", LINE).depot(0);
    }
}
