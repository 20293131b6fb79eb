package io.github.tandemsolver.formats.api;

import static io.github.tandemsolver.formats.api.Samples.json;
import static io.github.tandemsolver.formats.api.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.formats.internal.io.Limits;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VroomInputTest {
    private static final String EQUATOR = """
            {'vehicles': [{'id': 1, 'start': [0, 0]}],
             'jobs': [{'id': 1, 'location': [%s, 0], 'setup': 60}, {'id': 2, 'location': [%<s, -0.0], 'setup': 60}]}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'costs': {'fixed': 100}                  | 120
            'costs': {'per_hour': 1800}              | 10
            'speed_factor': 0.3                      | 66.6
            'costs': {'fixed': 3, 'per_hour': 0}     | 3
            'costs': {'fixed': 3, 'per_hour': 9}     | 3.05
            'end_index': 0                           | 40
            'end_index': null, 'max_tasks': 2.0      | 20
            """)
    void pricesARouteAsVroomDoes(String vehicle, double cost) {
        assertThat(cost(json(line(vehicle, "", "")))).isEqualTo(cost);
    }

    @Test
    void pricesDistanceWorkAndCostMatrices() {
        String file = """
                {'matrices': {'bike': {'durations': [[0, 10], [10, 0]], 'distances': [[0, 2500], [1, 0]]%s}},
                 'vehicles': [{'id': 1, 'profile': 'bike', 'type': 'Fast', 'start_index': 0, 'costs': {'per_km': 4, 'per_task_hour': 7200}}],
                 'jobs': [{'id': 1, 'location_index': 1, 'setup': 9, 'service': 9,
                           'setup_per_type': {'Fast': 2, 'slow': 50}, 'service_per_type': {'Fast': 3}}]}
                """;
        assertThat(cost(json(file.formatted("")))).isEqualTo(10 + 10 + 2 * (2 + 3));
        Instance priced = json(file.formatted(", 'costs': [[0, 77], [1, 0]]"));
        assertThat(cost(priced)).isEqualTo(77 + 2 * (2 + 3));
        assertThat(priced.warnings()).singleElement().asString().contains("per_km is not used");
        assertThatThrownBy(() ->
                        json(file.formatted(", 'costs': [[0, 77], [1, 0]]").replace("per_km", "per_hour")))
                .hasMessageContaining("contradicts the cost matrix");
    }

    @Test
    void pricesEachVehicleOfAMixedFleetExactly() {
        Instance instance = json("""
                {'matrices': {'car': {'durations': [[0, 900], [1, 0]], 'distances': [[0, 2500], [1, 0]]},
                              'boat': {'durations': [[0, 1], [1, 0]], 'distances': [[0, 1], [1, 0]], 'costs': [[0, 77], [1, 0]]}},
                 'vehicles': [{'id': 1, 'start_index': 0, 'costs': {'per_hour': 3000, 'per_km': 45}},
                              {'id': 2, 'start_index': 0, 'costs': {'per_hour': 7, 'fixed': 5}},
                              {'id': 3, 'start_index': 0, 'profile': 'boat', 'costs': {'per_task_hour': 11}}],
                 'jobs': [{'id': 1, 'location_index': 1, 'service': 1800}]}
                """);
        assertThat(instance.problem().vehicles())
                .map(vehicle -> Route.of(vehicle, instance.problem().stops()).schedule())
                .map(schedule -> instance.units().cost(schedule.cost()))
                .containsExactly(750 + 112.5, 1.75 + 5, 77 + 5.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                    | ``                                    | 10
            'per_hour': 1800, 'per_km': 45, 'per_task_hour': 2400 | , 'distances': [[0, 2000], [HUGE, 0]] | 95
            'fixed': 1                                            | , 'costs': [[0, 7], [HUGE, 0]]        | 8
            """)
    void takesTheLargestValueForALegAtTheLargestSize(String prices, String matrices, double cost) {
        assertThat(cost(json(withAHugeLeg(Limits.STOPS, prices, matrices)))).isEqualTo(cost);
    }

    @Test
    void roundsPricesWhoseCostsCouldOverflow() {
        Instance instance =
                json(withAHugeLeg(Limits.STOPS, "'per_hour': 3601", "").replace("4294967295", "4294967294"));

        assertThat(instance.warnings()).singleElement().asString().contains("prices are rounded");
        assertThat(cost(instance)).isCloseTo(10, within(0.01));
    }

    @Test
    void aNullCountsAsAbsentUnderTheUsersOwnNamesToo() {
        Instance instance = json("""
                {'vehicles': [{'id': 1, 'type': 'van', 'start_index': 0}],
                 'jobs': [{'id': 1, 'location_index': 0, 'service': 4, 'service_per_type': {'van': null}}],
                 'matrices': {'car': {'durations': [[0]]}, 'bike': null}}
                """);
        assertThat(instance.warnings()).isEmpty();
        assertThat(instance.units()
                        .time(Samples.oneRoute(instance)
                                .routes()
                                .get(0)
                                .schedule()
                                .end()))
                .isEqualTo(4);
    }

    @Test
    void readsDeprecatedKeysAndTheLargestId() {
        Instance instance = json("""
                {'vehicles': [{'id': 1, 'end_index': 0, 'capacity': [5, 5]}], 'matrix': [[0, 1], [8, 0]],
                 'jobs': [{'id': 18446744073709551615, 'location_index': 1, 'amount': [2, 3], 'priority': 9}]}
                """);
        Request job = instance.problem().requests().get(0);
        assertThat(job.delivered()).isEqualTo(Amount.of(2, 3));
        assertThat(job.priority()).isEqualTo(9);
        assertThat(cost(instance)).isEqualTo(8);
        assertThat(PlanFiles.toJson(instance, Samples.oneRoute(instance))).contains("\"id\": 18446744073709551615");
    }

    @ParameterizedTest
    @CsvSource({"1, 111195", "5.7, 633812", "90, 10007557"})
    void travelsAlongGreatCirclesWithoutMatrices(double degrees, long metres) {
        Instance instance =
                json(EQUATOR.formatted(degrees), ReadOptions.defaults().withSpeed(36));
        Schedule schedule = Samples.oneRoute(instance).routes().get(0).schedule();
        assertThat(instance.units().distance(schedule.distance())).isEqualTo((double) metres);
        assertThat(instance.units().time(schedule.end()))
                .as("one setup for one place")
                .isEqualTo(Math.round(metres / 10.0) + 60.0);
        assertThat(instance.warnings()).singleElement().asString().contains("great circles at 36 km/h");
    }

    @Test
    void takesMissingDistancesFromCoordinates() {
        Instance instance = json("""
                {'vehicles': [{'id': 1, 'start_index': 0, 'start': [0, 0], 'max_distance': 200000}], 'matrix': [[0, 5], [5, 0]],
                 'jobs': [{'id': 1, 'location_index': 1, 'location': [0, 1]}]}
                """);
        assertThat(instance.units().distance(Samples.oneRoute(instance).distance()))
                .isEqualTo(111_195);
        assertThat(cost(instance)).isEqualTo(5);
        assertThat(instance.warnings()).singleElement().asString().contains("has no distances");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'timeWindow': [0, 9]       | ``               | vehicles[0].timeWindow: The key (timeWindow) is unknown.~Maybe you meant (time_window)
            'costs': {'fix': 1}        | ``               | you meant (fixed)
            'id': 8                    | ``               | Duplicate field 'id'
            'Type': 'a', 'TYPE': 'b'   | ``               | The key (type) is given twice
            'capacity': [-3]           | ``               | vehicles[0].capacity[0]: The value (-3) must not be negative
            'capacity': 3              | ``               | The value (3) must be an array
            'capacity': [1, 2]         | 'amount': [1]    | line 2, shipments[0].amount: The amount has 1 dimensions
            ``                         | 'amount': [1]    | no vehicle has a capacity
            ``                         | 'priority': 101  | The value (101) must be at most 100
            ``                         | 'priority': '1,5' | The value (1,5) must be a number
            ``                         | 'priority': 1.5  | must be a whole number
            ``                         | 'priority': 1e9999999999 | too large an exponent
            'time_window': [9, 1]      | ``               | (9 to 1) closes before it opens
            'end_index': 3             | ``               | The value (3) must be at most 2
            'end': [1, 2]              | ``               | The key (end_index) is missing
            'speed_factor': 0          | ``               | must be between 0.01 and 5
            'max_distance': 5          | ``               | needs distances, but has no such matrix
            'profile': 'bike'          | ``               | no matrices for any vehicle's profile
            'breaks': [{'id': 1}, {'id': 1}] | ``         | breaks[1].id: The value (1) is already the id at line 1, vehicles[0].breaks[0].id
            'skills': [1,]             | ``               | line 1, column
            """)
    void namesThePathAndCause(String vehicle, String shipment, String message) {
        assertThatThrownBy(() -> json(line(vehicle, shipment, "")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("sample, line ")
                .hasMessageContaining(message.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [20, 10]           | durations[2]: The row has 2 entries, but the first has 3
            [20, -1, 0]        | durations[2][1]: The value (-1) must not be negative.~Maybe write null for a leg
            [20, 10, 0], [1]   | has 3 columns but more rows
            [20 10, 0]         | The JSON is malformed
            """)
    void refusesABadMatrix(String lastRow, String message) {
        assertThatThrownBy(() -> json(line("", "", "").replace("[20, 10, 0]", lastRow)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message.replace('~', '\n'));
    }

    @Test
    void refusesCoordinatesOffTheEarth() {
        assertThatThrownBy(() -> json(EQUATOR.formatted(1).replace("[0, 0]", "[37.7, -122.4]")))
                .hasMessageContaining("vehicles[0].start[1]: The value (-122.4) must be between -90 and 90");
    }

    @Test
    void warnsOnceOfEachThingThatItIgnores() {
        Instance instance = json(
                line(
                        "'steps': [{'type': 'start', 'service_at': 5, 'colour': 1}, {'type': 'end', 'service_after': 5, 'colour': {}}]",
                        "",
                        "'options': {'g': true}, 'matrix': [[0]]"),
                ReadOptions.defaults().withLenient(true));
        assertThat(instance.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .contains("vehicles[0].steps[0].colour: The key (colour) is unknown and is ignored"),
                        warning -> assertThat(warning).contains("vroom-express"),
                        warning -> assertThat(warning).contains("deprecated matrix"),
                        warning -> assertThat(warning).contains("service_at"),
                        warning -> assertThat(warning).contains("no geometry"));
    }

    @Test
    void theObjectiveCanBeReplaced() {
        Instance instance = json(line("", "", ""), ReadOptions.defaults().withObjective(Objective.DISTANCE));
        assertThat(instance.problem().objective()).isEqualTo(Objective.DISTANCE);
        assertThat(instance.warnings()).singleElement().asString().contains("travel times stand in");
    }

    private static String withAHugeLeg(int stops, String prices, String matrices) {
        String jobs = IntStream.range(0, stops)
                .mapToObj(id -> "{'id': " + id + ", 'location_index': 1}")
                .collect(Collectors.joining(","));
        return """
                {'vehicles': [{'id': 1, 'start_index': 0, 'costs': {%s}}], 'jobs': [%s],
                 'matrices': {'car': {'durations': [[0, 10], [HUGE, 0]]%s}}}
                """.formatted(prices, jobs, matrices).replace("HUGE", "4294967295");
    }

    private static double cost(Instance instance) {
        return instance.units().cost(Samples.oneRoute(instance).cost());
    }
}
