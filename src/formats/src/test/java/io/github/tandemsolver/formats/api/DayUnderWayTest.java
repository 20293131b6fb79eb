package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that state how far their day has come. */
class DayUnderWayTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STEPS = """
            'steps': [{'type': 'job', 'id': 1, 'pinned': true, 'arrival': 110, 'departure': 130}, {'type': 'job', 'id': 2}]""";

    @Test
    void pinnedStepsKeepTheirTimesAndTheRestFollowsTheClock() throws Exception {
        JsonNode plan = planOf(day("'now': 500", STEPS));

        assertThat(plan.at("/routes/0/steps").findValuesAsText("arrival")).containsExactly("0", "110", "500", "800");
        assertThat(plan.at("/routes/0/steps/1/done").asBoolean()).isTrue();
        assertThat(plan.at("/routes/0/aboard")).hasToString("[2]");
    }

    @Test
    void aPlanPastedIntoItsFileIsTheSamePlan() throws Exception {
        String file = day("'now': 200", STEPS + ", 'free': {'time': 2100, 'location_index': 2}");
        JsonNode plan = planOf(file);
        ObjectNode pasted = (ObjectNode) JSON.readTree(file.replace('\'', '"'));
        for (String key : List.of("steps", "free", "aboard")) {
            ((ObjectNode) pasted.at("/vehicles/0")).set(key, plan.at("/routes/0/" + key));
        }

        assertThat(plan.at("/routes/0/steps/2/violations/0/duration").asInt()).isEqualTo(200);
        assertThat(planOf(pasted.toString())).isEqualTo(plan);
    }

    @Test
    void aBrokenVehicleStrandsItsGoods() throws Exception {
        JsonNode plan = planOf(day("'now': 200", STEPS + ", 'broken_down': true, 'free': {'location_index': 2}"));

        assertThat(plan.at("/stranded/0/id").asInt()).isEqualTo(2);
        assertThat(plan.at("/stranded/0/location_index").asInt()).isEqualTo(2);
    }

    @Test
    void aSafetyMarginClosesWindowsEarlier() {
        Instance fromFile = Samples.json(day("'safety_margin': 300", "'description': 'van'"));
        Instance fromOption = Samples.json(
                day("'safety_margin': 1", "'description': 'van'"),
                ReadOptions.defaults().withSafetyMargin(300));

        for (Instance instance : List.of(fromFile, fromOption)) {
            assertThat(instance.units()
                            .time(instance.problem()
                                    .stops()
                                    .get(1)
                                    .windows()
                                    .get(0)
                                    .close()))
                    .isEqualTo(1700);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'now': -5"           | "'description': 'van'"        | now
            "'safety_margin': -5" | "'description': 'van'"        | safety_margin
            "'now': 5"            | "'free': {}"                  | neither at a time nor at a place
            "'now': 5"            | "'aboard': [9]"               | (9)
            "'now': 5"            | "'free': {'location_index': 4}" | location_index
            """)
    void badStatesAreRefused(String top, String vehicle, String cause) {
        assertThatThrownBy(() -> Samples.json(day(top, vehicle)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sample", cause);
    }

    private static JsonNode planOf(String file) throws Exception {
        Instance instance = Samples.json(file);
        return JSON.readTree(PlanFiles.toJson(instance, instance.initialPlan()));
    }

    private static String day(String top, String vehicle) {
        return """
                {%s, 'vehicles': [{'id': 1, 'start_index': 0, 'end_index': 0, 'capacity': [9], %s}],
                 'jobs': [{'id': 1, 'location_index': 1, 'delivery': [1]},
                          {'id': 2, 'location_index': 3, 'delivery': [1], 'time_windows': [[0, 2000]]}],
                 'matrices': {'car': {'durations': [[0, 100, 200, 300], [100, 0, 100, 200], [200, 100, 0, 100], [300, 200, 100, 0]]}}}
                """.formatted(top, vehicle);
    }
}
