package io.github.tandemsolver.formats.api;

import static io.github.tandemsolver.formats.api.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkingDayTest {
    private static final String RELOADS = "'reloads': [{'id': 9, 'location_index': 0, 'service': 5}],";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'costs': {'per_overtime_hour': 9}, | `` | `` | add overtime_after
            `` | 'release_time': 5, 'pickup': [1], | `` | a job that delivers nothing
            `` | 'prize': 5, 'priority': 1, | `` | a prize beside a priority
            `` | 'cost_per_late_hour': 5, | `` | the task has no due time
            `` | 'relase_time': 5, | `` | release_time
            `` | `` | 'relations': [{'type': 'before', 'steps': []}], | write same_route, in_sequence or in_direct_sequence
            `` | `` | 'relations': [{'type': 'same_route', 'steps': [JOB, {'type': 'job', 'id': 8}]}], | There is no job (8).
            `` | `` | 'relations': [{'type': 'in_sequence', 'steps': [JOB, JOB]}], | it has the job (1) twice
            `` | `` | 'relations': [{'type': 'same_route', 'steps': [JOB, {'type': 'start'}]}], | is no type of task
            'steps': [{'type': 'reload', 'id': 4}], | `` | `` | is not the id of one of this vehicle's reloads
            """)
    void refusesWhatMakesNoSense(String vehicle, String job, String top, String message) {
        assertThatThrownBy(() -> day(vehicle, job, top.replace("JOB", "{'type': 'job', 'id': 1}")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesADeliveryThatMustComeBeforeItsPickup() {
        String relation =
                "'relations': [{'type': 'in_sequence', 'steps': [{'type': 'delivery', 'id': 12}, {'type': 'pickup', 'id': 11}]}]";
        assertThatThrownBy(() -> json(Samples.line("", "", relation)))
                .hasMessageContaining("the delivery (12) before its own pickup (11)");
    }

    @Test
    void warnsOfAKindOfCargoThatNothingHas() {
        assertThat(day("", "'delivery': [1], 'cargo': ' Food',", "'incompatible': [['food', 'feul']],")
                        .warnings())
                .singleElement()
                .asString()
                .contains("feul");
    }

    @Test
    void aPlanShowsDutyOvertimeAndLateness() throws IOException {
        JsonNode plan = written(day(
                "'costs': {'overtime_after': 25, 'per_overtime_hour': 3600},",
                "'due': 4, 'cost_per_late_hour': 7200,",
                "'costs': {'per_longest_duty_hour': 360},"));

        assertThat(Stream.of("duty", "overtime", "lateness", "longest_duty_cost", "cost")
                        .map(key -> plan.at("/summary/" + key).asInt()))
                .containsExactly(40, 15, 6, 4, 40 + 15 + 12 + 4);
        assertThat(plan.at("/routes/0/steps/1/lateness").asInt()).isEqualTo(6);
        assertThat(written(day("", "", "")).toString()).doesNotContain("duty", "overtime", "lateness", "prizes");
    }

    @Test
    void aRequestThatIsLeftOutForItsPrizeSaysSo() throws IOException {
        Instance instance = day("", "'prize': 3,", "");
        JsonNode plan = new ObjectMapper().readTree(PlanFiles.toJson(instance, instance.initialPlan()));

        assertThat(plan.at("/summary/lost_prizes").asInt()).isEqualTo(3);
        assertThat(plan.at("/unassigned/0/reason").asText()).isEqualTo("is left out, because its prize is too small");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.sol", "plan.json"})
    void aPlanIsReadBackWithItsReloads(String name) {
        Instance instance = day(RELOADS, "'delivery': [3],", "");
        PlanFiles.write(instance, Samples.oneRoute(instance), folder.resolve(name));

        Plan read = PlanFiles.read(instance, folder.resolve(name));

        assertThat(read.violations()).isEmpty();
        assertThat(read.routes().get(0).schedule().reloads())
                .extracting(Schedule.Reload::nextCall)
                .containsExactly(1);
    }

    @Test
    void aPlanIsJudgedWithoutTheReloadThatItLacks() throws IOException {
        Instance instance = day(RELOADS, "'delivery': [3],", "");
        Plan read = PlanFiles.read(instance, Files.writeString(folder.resolve("plan.sol"), "Route 7 : 1 2"));
        assertThat(read.violations()).extracting(Violation::rule).containsOnly(Rule.CAPACITY);
    }

    @Test
    void aPinnedReloadStaysThoughItIsNeedless() throws IOException {
        JsonNode plan = written(day(
                RELOADS
                        + "'steps': [{'type': 'job', 'id': 1, 'pinned': true}, {'type': 'reload', 'id': 9, 'pinned': true}],",
                "",
                ""));
        assertThat(plan.at("/routes/0/steps").findValuesAsText("type"))
                .containsExactly("start", "job", "reload", "job", "end");
    }

    private static JsonNode written(Instance instance) throws IOException {
        return new ObjectMapper().readTree(PlanFiles.toJson(instance, Samples.oneRoute(instance)));
    }

    /** Two jobs on a line, with more keys for the vehicle, the first job and the top level. */
    private static Instance day(String vehicle, String job, String top) {
        return json("""
                {'vehicles': [{%s 'id': 7, 'start_index': 0, 'end_index': 0, 'capacity': [4]}],
                 'jobs': [{%s 'id': 1, 'location_index': 1}, {'id': 2, 'location_index': 2, 'delivery': [3]}], %s
                 'matrices': {'car': {'durations': [[0, 10, 20], [10, 0, 10], [20, 10, 0]]}}}
                """.formatted(vehicle, job, top));
    }
}
