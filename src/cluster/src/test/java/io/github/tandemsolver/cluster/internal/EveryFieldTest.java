package io.github.tandemsolver.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.RouteCost;
import io.github.tandemsolver.engine.api.RouteRule;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.VehicleKinds;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls every method of the builders in turn, so that a new field cannot be forgotten where problems are copied or compared. */
class EveryFieldTest {
    private static final Travel ROADS = Travel.of(Matrix.of(4, (from, to) -> from + 2L * to));

    @ParameterizedTest
    @MethodSource("vehicleFields")
    void aVehiclesFieldIsCopiedComparedAndSent(Method setter) throws Exception {
        Vehicle plain = Vehicle.builder("v", ROADS).build();
        Vehicle changed = set(setter, Vehicle.builder("v", ROADS)).build();

        assertThat(changed.toBuilder(ROADS).build()).usingRecursiveComparison().isEqualTo(changed);
        assertThat(VehicleKinds.keyOf(changed).equals(VehicleKinds.keyOf(plain)))
                .isEqualTo(setter.getName().equals("description"));
        assertArrives(changed, Request.single(Stop.at("a", 1)).build());
    }

    @ParameterizedTest
    @MethodSource("breakFields")
    void aBreaksFieldIsComparedAndSent(Method setter) throws Exception {
        Vehicle plain = Vehicle.builder("v", ROADS)
                .addBreak(Break.lasting("b", 1).build())
                .build();
        Vehicle changed = Vehicle.builder("v", ROADS)
                .addBreak(set(setter, Break.lasting("b", 1)).build())
                .build();

        assertThat(VehicleKinds.keyOf(changed).equals(VehicleKinds.keyOf(plain)))
                .isEqualTo(setter.getName().equals("description"));
        assertArrives(changed, Request.single(Stop.at("a", 1)).build());
    }

    @ParameterizedTest
    @MethodSource("requestFields")
    void aRequestsFieldIsSent(Method setter) throws Exception {
        Request request;
        try {
            request = set(setter, Request.single(Stop.at("a", 1)).delivers(1)).build();
        } catch (InvocationTargetException onlyForPairs) {
            request =
                    set(setter, Request.pair(Stop.at("a", 1), Stop.at("b", 2))).build();
        }
        assertArrives(Vehicle.builder("v", ROADS).build(), request);
    }

    @ParameterizedTest
    @MethodSource("stopFields")
    void aStopsFieldIsSent(Method setter) throws Exception {
        assertArrives(
                Vehicle.builder("v", ROADS).type("text").build(),
                Request.single(set(setter, Stop.at("a", 1))).build());
    }

    @Test
    void theKindThatABreakdownLeavesAStopIsSent() {
        Stop.Builder stop = Stop.at("a", 1);
        StopFields.name(stop, Stop.Kind.PICKUP);
        assertArrives(Vehicle.builder("v", ROADS).build(), Request.single(stop).build());
    }

    static Stream<Method> vehicleFields() {
        return setters(Vehicle.Builder.class);
    }

    static Stream<Method> breakFields() {
        return setters(Break.Builder.class);
    }

    static Stream<Method> requestFields() {
        return setters(Request.Builder.class);
    }

    static Stream<Method> stopFields() {
        return setters(Stop.Builder.class);
    }

    private static Stream<Method> setters(Class<?> builder) {
        return Stream.of(builder.getMethods())
                .filter(method -> method.getReturnType().equals(builder));
    }

    private static <B> B set(Method setter, B builder) throws Exception {
        setter.invoke(
                builder,
                Stream.of(setter.getParameterTypes())
                        .map(EveryFieldTest::sample)
                        .toArray());
        return builder;
    }

    private static Object sample(Class<?> type) {
        Map<Class<?>, Object> samples = Map.ofEntries(
                Map.entry(int.class, 2),
                Map.entry(long.class, 3L),
                Map.entry(double.class, 0.5),
                Map.entry(boolean.class, true),
                Map.entry(String.class, "text"),
                Map.entry(long[].class, new long[] {4}),
                Map.entry(String[].class, new String[] {"text"}),
                Map.entry(Stop.Builder.class, Stop.at("r", 2).service(6)),
                Map.entry(Map.class, Map.of()),
                Map.entry(Temporal.class, LocalTime.NOON),
                Map.entry(Duration.class, Duration.ofMinutes(1)),
                Map.entry(Rule.class, Rule.MAX_DISTANCE),
                Map.entry(Break.class, Break.lasting("b", 5).build()),
                Map.entry(RouteRule.class, (RouteRule) stops -> false),
                Map.entry(RouteCost.class, (RouteCost) stops -> 1));
        assertThat(samples).as("a sample for the builder's new parameter").containsKey(type);
        return samples.get(type);
    }

    private static void assertArrives(Vehicle vehicle, Request request) {
        Problem sent = Problem.builder()
                .vehicle(Vehicle.builder("first", ROADS).build())
                .vehicle(vehicle)
                .request(request)
                .build();
        if (ProblemEncoder.obstacle(sent, ProblemEncoder.MOST_ENTRIES).isPresent()) {
            assertThat(List.of(vehicle.rule(), vehicle.extraCost()))
                    .isNotEqualTo(List.of(RouteRule.NONE, RouteCost.NONE));
            return;
        }
        Problem received = ProblemDecoder.decode(ProblemEncoder.encode(sent));

        // The times by vehicle type are sent as they take effect.
        assertThat(received)
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*ByType")
                .isEqualTo(sent);
        Stop stop = received.stops().get(0);
        assertThat(List.of(stop.setup(vehicle), stop.service(vehicle)))
                .containsExactly(request.first().setup(vehicle), request.first().service(vehicle));
    }
}
