package io.github.tandemsolver.formats.api;

import static io.github.tandemsolver.formats.api.Samples.json;
import static io.github.tandemsolver.formats.api.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest {
    private static final String PINNED_PICKUP = "{'type': 'pickup', 'id': 11, 'pinned': true}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d12!        | ``                    | ``                 | Vehicle 7 visits delivery 12 but not its pickup 11.
            d12! p11!   | ``                    | ``                 | Vehicle 7 visits delivery 12 before its pickup 11.
            p11!        | 'capacity': [1],      | 'amount': [3]      | steps[0]: The pinned steps break a rule. Vehicle 7 is overloaded by 2 after pickup 11.
            p11!        | ``                    | 'skills': [4]      | Vehicle 7 lacks skills that pickup 11 needs: 4.
            p11! d12!   | ``                    | 'max_ride_time': 6 | Vehicle 7 exceeds the max_ride_time from pickup 11 to delivery 12 by 4 s.
            p11! d12!   | 'time_window': [0, 5],| ``                 | Vehicle 7 ends late by 15 s: its shift ends at 5.
            p11! d12!   | 'max_tasks': 1,       | ``                 | Vehicle 7 exceeds its max_tasks of 1 by 1.
            p11! d12!   | 'max_travel_time': 8, | ``                 | Vehicle 7 exceeds its max_travel_time of 8 s by 12 s.
            p11 d12!    | ``                    | ``                 | steps[1]: A pinned step follows a task that is not pinned.
            p11 p11     | ``                    | ``                 | steps[1]: The pickup (11) is already at line 1, vehicles[0].steps[0].
            p12         | ``                    | ``                 | There is no pickup (12).
            """)
    void refusesPinsThatBreakARuleAndStepsThatMakeNoSense(
            String route, String vehicle, String shipment, String message) {
        assertThatThrownBy(() -> json(line(vehicle + steps(route), shipment, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            p11     | ``                     | visits pickup 11 but not its delivery 12
            d12 p11 | ``                     | visits delivery 12 before its pickup 11
            p11 d12 | 'time_window': [0, 5], | ends late by 15 s
            p11 d12 | 'max_tasks': 1,        | exceeds its max_tasks
            """)
    void leavesOutUnpinnedStepsThatBreakARule(String route, String vehicle, String warning) {
        Instance instance = json(line(vehicle + steps(route), "", ""));

        assertThat(instance.initialPlan().routes()).isEmpty();
        assertThat(instance.warnings()).singleElement().asString().contains("planned anew", warning);
    }

    /** Takes the likes of "p11! d12", where the mark is a pin. */
    private static String steps(String route) {
        return Stream.of(route.split(" "))
                .map(step -> "{'type': '%s', 'id': %s, 'pinned': %s}"
                        .formatted(
                                step.startsWith("p") ? "pickup" : "delivery", step.substring(1, 3), step.endsWith("!")))
                .collect(Collectors.joining(", ", "'steps': [", "]"));
    }

    @Test
    void aPinnedPickupMayLackItsDelivery() {
        // Until the delivery is added, the break finds no moment with an empty vehicle.
        Instance instance = json(line(
                "'capacity': [1], 'time_window': [0, 50], 'breaks': [{'id': 1, 'max_load': [0], 'time_windows': [[45, 45]]}], 'steps': ["
                        + PINNED_PICKUP + "]",
                "'amount': [1]",
                ""));
        Route route = instance.initialPlan().routes().get(0);
        assertThat(route.stops()).extracting(Stop::id).containsExactly("11");
        assertThat(route.pinned()).isEqualTo(1);
    }

    @Test
    void theStepsOfAPlanCanBePastedBack() {
        String vehicle = "'capacity': [2], 'breaks': [{'id': 1, 'service': 5, 'description': 'Tea'}], 'steps': ";
        Instance first =
                json(line(vehicle + "[" + PINNED_PICKUP + ", {'type': 'delivery', 'id': 12}]", "'amount': [1]", ""));
        String plan = PlanFiles.toJson(first, first.initialPlan());
        String steps = plan.substring(plan.indexOf("\"steps\":") + 8, plan.lastIndexOf('}', plan.lastIndexOf(']')));

        Instance second = json(line(vehicle + steps, "'amount': [1]", ""));
        assertThat(second.warnings()).isEmpty();
        assertThat(second.initialPlan().routes().get(0).pinned()).isEqualTo(1);
        assertThat(PlanFiles.toJson(second, second.initialPlan())).isEqualTo(plan);
    }
}
