package io.github.tandemsolver.formats.api;

import static io.github.tandemsolver.formats.api.Samples.json;
import static io.github.tandemsolver.formats.api.Samples.line;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON as apps, serialisers and routing engines really write it. */
class OrdinaryJsonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'start_index': 0    | 'start_index': '0', 'speed_factor': ' 1.0'
            'start_index': 0    | 'start_index': 0, 'profile': ''
            'start_index': 0    | 'start_index': 0, 'time_window': [0, 9223372036854775807], 'max_tasks': 1e30
            'start_index': 0    | 'start_index': 0, 'time_window': [0, Infinity]
            'start_index': 0    | 'start_index': 0, 'time_window': [], 'breaks': []
            'location_index': 1 | 'location_index': 1, 'time_windows': []
            [10, 0, 10]         | ['10', 0.0, 1e1]
            """)
    void meansWhatTheCleanFileMeans(String clean, String written) {
        assertThat(Samples.fingerprint(json(line("", "", "").replace(clean, written))))
                .isEqualTo(Samples.fingerprint(json(line("", "", ""))));
    }

    @Test
    void keepsDecimals() {
        Instance instance = json("""
                {'vehicles': [{'id': 1, 'start_index': 0, 'capacity': [0.3], 'costs': {'fixed': 0.25, 'per_hour': 0, 'per_km': 1.5}}],
                 'jobs': [{'id': 1, 'location_index': 1, 'service': 0.25, 'delivery': [0.1]},
                          {'id': 2, 'location_index': 1, 'delivery': [0.2]}],
                 'matrices': {'car': {'durations': [[0, 10.4], [1, 0]], 'distances': [[0, 2000.5], [1, 0]]}}}
                """);
        Schedule schedule = scheduleOf(instance);

        assertThat(schedule.violations()).isEmpty();
        assertThat(instance.units().time(schedule.end())).isEqualTo(10.65);
        assertThat(instance.units().cost(schedule.cost())).isEqualTo(3.25075);
        assertThat(PlanFiles.toJson(instance, Samples.oneRoute(instance))).contains("\"cost\": 3.25,", "[ 0.3 ]");
    }

    @Test
    void readsMillisecondsAndIgnoresAnAltitude() {
        Instance instance = json("""
                {'vehicles': [{'id': 1, 'start': [0, 0, 512], 'time_window': [1800000000000, 1800009000000]}],
                 'jobs': [{'id': 1, 'location': [0.1, 0, 9.5], 'service': 60000}]}
                """);

        assertThat(instance.units().time(scheduleOf(instance).end()))
                .isEqualTo(1_800_000_000_000.0 + 1_001_000 + 60_000);
        assertThat(instance.warnings()).anyMatch(warning -> warning.contains("milliseconds"));
    }

    @Test
    void readsSecondsFarInTheFuture() {
        Instance instance = json(line("'time_window': [99000000000, 99000000020]", "", ""));

        assertThat(instance.units().time(scheduleOf(instance).end())).isEqualTo(99_000_000_020.0);
        assertThat(instance.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "4294967295", "NaN", "Infinity"})
    void neverDrivesALegThatIsMarked(String mark) {
        Instance instance = json(line("", "", "").replace("[10, 0, 10]", "[10, 0, " + mark + "]"));

        assertThat(scheduleOf(instance).violations())
                .map(violation -> Explanations.describe(instance, violation))
                .containsExactly("Vehicle 7 cannot drive the leg to delivery 12.");
    }

    @Test
    void aVehicleMayHaveNeitherStartNorEnd() {
        Instance instance = json(line("", "", "").replace(", 'start_index': 0", ""));

        assertThat(instance.units().cost(scheduleOf(instance).cost())).isEqualTo(10);
    }

    @Test
    void takesAMonthOfBreaksInTheOrderOfTheirWindows() {
        String nights = IntStream.range(0, 31)
                .map(night -> night * 7 % 31)
                .mapToObj(night -> "{'id': %d, 'service': 36000, 'time_windows': [[%d, %<d]]}"
                        .formatted(night, 72_000 + 86_400 * night))
                .collect(Collectors.joining(", ", "'breaks': [", "]"));
        Schedule schedule = scheduleOf(json(line(nights, "", "")));

        assertThat(schedule.violations()).isEmpty();
        assertThat(schedule.rests())
                .map(rest -> Integer.valueOf(rest.taken().id()))
                .hasSize(31)
                .isSorted();
    }

    @Test
    void aVehicleIsListedOnceForEachShift() {
        String file = line("'time_window': [0, 9]}, {'id': 7, 'start_index': 0, 'time_window': [%d, 99]", "", "");
        Instance instance = json(file.formatted(50));
        Problem problem = instance.problem();
        String plan = PlanFiles.toJson(
                instance, Plan.of(problem, List.of(Route.of(problem.vehicles().get(1), problem.stops()))));

        assertThat(plan).contains("\"vehicle\": 7,", "\"shift\": 2,");
        for (String written : List.of(plan, plan.replace("\"shift\": 2,", ""), "Route 7.2 : 11 12")) {
            assertThat(PlanFiles.read(instance, "plan", new ByteArrayInputStream(written.getBytes(UTF_8)))
                            .routes())
                    .map(Route::vehicle)
                    .containsExactly(problem.vehicles().get(1));
        }
        assertThatThrownBy(() -> json(file.formatted(5))).hasMessageContaining("their shifts overlap");
    }

    @Test
    void matricesNeedOnlyCoverTheIndexesInUse() {
        Instance instance = json("""
                {'vehicles': [{'id': 1, 'start_index': 0}, {'id': 2, 'profile': 'bike', 'start_index': 2}],
                 'jobs': [{'id': 1, 'location_index': 1}],
                 'matrices': {'car': {'durations': [[0, 4], [4, 0]], 'distances': [[0, 9, 1], [9, 0, 1], [1, 1, 0]]},
                              'bike': {'durations': [[0, 1, 1], [1, 0, 1], [1, 6, 0]], 'distances': [[0, 1, 1], [1, 0, 1], [1, 8, 0]]}}}
                """);

        assertThat(instance.problem().vehicles())
                .map(vehicle -> Route.of(vehicle, instance.problem().stops()).schedule())
                .map(schedule -> instance.units().distance(schedule.distance()))
                .containsExactly(9.0, 8.0);
    }

    @Test
    void anAppsOwnKeysDrawOneWarning() {
        Instance instance =
                json(line("'ID': 'van-7', 'driver': 'A'", "'address': 'High Street', 'meta': {'a': [1]}", ""));

        assertThat(instance.problem().vehicles().get(0).id()).isEqualTo("7");
        assertThat(instance.warnings())
                .singleElement()
                .asString()
                .contains("(ID, driver, address, meta)")
                .doesNotContain("meant");
    }

    @ParameterizedTest
    @CsvSource({"skill, skills", "priorty, priority", "maxRideTime, max_ride_time", "amuont, amount"})
    void aMisspeltKeyIsRefused(String written, String meant) {
        assertThatThrownBy(() -> json(line("", "'" + written + "': 1", "")))
                .hasMessageContaining("you meant (" + meant + ")");
    }

    private static Schedule scheduleOf(Instance instance) {
        return Samples.oneRoute(instance).routes().get(0).schedule();
    }
}
