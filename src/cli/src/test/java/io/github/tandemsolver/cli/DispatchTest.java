package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Situations that dispatchers meet, from JSON file to JSON plan. Unless a test says otherwise, locations lie 7 apart on a line. */
class DispatchTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();

    @TempDir
    Path folder;

    @Test
    void priorityDecidesBetweenWholeShipmentsAndCountsForBothTasks() throws IOException {
        JsonNode plan = solve("""
                {vehicles: [{id: 1, start_index: 2}],
                 shipments: [{pickup: {id: 1, location_index: 1, time_windows: [[7, 7]]}, delivery: {id: 2, location_index: 0}, priority: 4}],
                 jobs: [{id: 3, location_index: 3, time_windows: [[7, 7]], priority: 7}]}""");
        assertPlan(plan, 14, 3);
        assertThat(plan.at("/unassigned/0/reason").asText()).isEqualTo("did not fit this plan");
    }

    @Test
    void aPickupComesFirstEvenIfNothingIsCarried() throws IOException {
        assertPlan(
                solve(
                        "{vehicles: [{id: 1, start_index: 0}], shipments: [{pickup: {id: 1, location_index: 4}, delivery: {id: 2, location_index: 1}}]}"),
                49);
    }

    @Test
    void twoJobsThatAreEachTooFarAloneAreServedTogether() throws IOException {
        assertPlan(solve("""
                {vehicles: [{id: 1, start_index: 0, end_index: 0, time_window: [0, 9]}],
                 jobs: [{id: 1, location_index: 1}, {id: 2, location_index: 2}],
                 matrices: {car: {durations: [[0, 2, 90], [90, 0, 3], [4, 90, 0]]}}}"""), 9);
    }

    @Test
    void aBreakWaitsUntilAfterAnUrgentDelivery() throws IOException {
        JsonNode plan = solve("""
                {vehicles: [{id: 1, start_index: 0, end_index: 0, breaks: [{id: 9, service: 20, time_windows: [[30, 70]]}]}],
                 shipments: [{pickup: {id: 1, location_index: 1}, delivery: {id: 2, location_index: 3, time_windows: [[35, 40]]}}]}""");
        assertPlan(plan, 42);
        assertThat(plan.at("/routes/0/steps").findValuesAsText("type"))
                .containsExactly("start", "pickup", "delivery", "break", "end");
    }

    @Test
    void aTaskWithoutARoadStaysOutThoughNothingLimitsTheVehicle() throws IOException {
        JsonNode plan = solve("""
                {vehicles: [{id: 1, start_index: 0, end_index: 0}], jobs: [{id: 1, location_index: 1}, {id: 2, location_index: 2}],
                 matrices: {car: {durations: [[0, 2, null], [3, 0, 4294967295], [1, 1, 0]]}}}""");

        assertPlan(plan, 5, 2);
        assertThat(plan.at("/unassigned/0/reason").asText()).startsWith("can never be served");
    }

    @Test
    void stepsThatEndTooLateAreRepaired() throws IOException {
        assertPlan(solve("""
                {vehicles: [{id: 1, start_index: 0, time_window: [0, 30], steps: [{type: 'job', id: 4}, {type: 'job', id: 1}]}],
                 jobs: [{id: 1, location_index: 1}, {id: 4, location_index: 4}]}"""), 28);
    }

    @Test
    void anOpenRouteEndsAtItsLastTask() throws IOException {
        assertPlan(
                solve(
                        "{vehicles: [{id: 1, start_index: 0, time_window: [0, 28]}], jobs: [{id: 1, location_index: 4}]}"),
                28);
    }

    @Test
    void aRideLimitDelaysThePickup() throws IOException {
        JsonNode plan = solve("""
                {vehicles: [{id: 1, start_index: 0}], jobs: [{id: 5, location_index: 0, time_windows: [[0, 0]]}],
                 shipments: [{pickup: {id: 1, location_index: 1}, delivery: {id: 2, location_index: 2, time_windows: [[60, 70]]}, max_ride_time: 9}]}""");
        assertPlan(plan, 14);
        JsonNode pickup = plan.at("/routes/0/steps/2");
        assertThat(pickup.get("arrival").asInt() + pickup.get("waiting_time").asInt())
                .isEqualTo(51);
    }

    @Test
    void aPinnedPickupKeepsItsLoadAboardAndItsDeliveryOnTheVehicle() throws IOException {
        JsonNode plan = solve("""
                {vehicles: [{id: 1, start_index: 0, capacity: [3], steps: [{type: 'pickup', id: 1, pinned: true}]},
                            {id: 2, start_index: 4, capacity: [3], time_window: [15, 99]}],
                 shipments: [{pickup: {id: 1, location_index: 1}, delivery: {id: 2, location_index: 4}, amount: [3]}],
                 jobs: [{id: 3, location_index: 2, pickup: [1], time_windows: [[14, 20]], priority: 90}]}""");
        assertPlan(plan, 28, 3);
        assertThat(plan.at("/routes/0/steps/1/pinned").asBoolean()).isTrue();
    }

    @Test
    void pinsThatNoPlanCanKeepAreRefused() throws IOException {
        Run.tandem("solve", write("""
                {vehicles: [{id: 1, start_index: 0, steps: [{type: 'pickup', id: 1, pinned: true}]}],
                 shipments: [{pickup: {id: 1, location_index: 1}, delivery: {id: 2, location_index: 4, time_windows: [[0, 20]]}}]}"""), "--config", Run.stepLimit(folder, 3))
                .assertFailedWith("No valid plan", "delivery 2", "pin");
    }

    @Test
    void aFixedCostIdlesTheSecondVanUnlessOnlyDistanceCounts() throws IOException {
        String problem = """
                {vehicles: [{id: 1, start_index: 0, costs: {fixed: 50}}, {id: 2, start_index: 4, costs: {fixed: 55}}],
                 jobs: [{id: 1, location_index: 1}, {id: 2, location_index: 3}]}""";
        assertPlan(solve(problem), 71);
        assertThat(solve(problem, "--objective", "distance").get("routes")).hasSize(2);
        assertThat(solve(problem, "--objective", "vehicles").get("routes")).hasSize(1);
    }

    @Test
    void tasksShareLocationsWithEachOtherAndWithTheDepot() throws IOException {
        assertPlan(solve("""
                {vehicles: [{id: 1, start_index: 1, end_index: 1, capacity: [1]}],
                 shipments: [{pickup: {id: 1, location_index: 1}, delivery: {id: 2, location_index: 3}, amount: [1]},
                             {pickup: {id: 3, location_index: 3}, delivery: {id: 4, location_index: 1}, amount: [1]}]}"""), 28);
    }

    @Test
    void anOversizedShipmentStaysOutWithItsReason() throws IOException {
        JsonNode plan = solve("""
                {vehicles: [{id: 1, start_index: 0, capacity: [9, 2]}], jobs: [{id: 7, location_index: 1, delivery: [9, 2]}],
                 shipments: [{pickup: {id: 1, location_index: 1}, delivery: {id: 2, location_index: 2}, amount: [1, 3]}]}""");
        assertPlan(plan, 7, 1, 2);
        assertThat(plan.at("/unassigned/1/reason").asText())
                .startsWith("can never be served, because")
                .contains("capacity");
    }

    @Test
    void aPlanFedBackAsStepsIsAcceptedAndGetsNoWorse() throws IOException {
        JsonNode problem = JSON.readTree(Run.ROOT.resolve("data/dispatch.json").toFile());
        JsonNode first = solve(problem.toString());
        for (JsonNode vehicle : problem.get("vehicles")) {
            for (JsonNode route : first.get("routes")) {
                if (route.get("vehicle").equals(vehicle.get("id"))) {
                    ((ObjectNode) vehicle).set("steps", route.get("steps"));
                }
            }
        }
        JsonNode second = solve(problem.toString(), "--seed", 1);
        assertThat(second.get("unassigned")).isEmpty();
        assertThat(second.at("/summary/cost").asLong())
                .isLessThanOrEqualTo(first.at("/summary/cost").asLong());
    }

    @Test
    void anUnknownKeyIsRefusedUnlessLenient() throws IOException {
        Path file = write(
                "{vehicles: [{id: 1, start_index: 0}], jobs: [{id: 1, location_index: 1, time_window: [[0, 1]]}]}");
        Run.tandem("solve", file).assertRefused("jobs[0]", "time_windows");
        Run lenient = Run.tandem("solve", file, "--lenient", "--config", Run.stepLimit(folder, 1));
        assertThat(lenient.code()).isZero();
        assertThat(lenient.err()).contains("time_windows");
    }

    private JsonNode solve(String problem, Object... flags) throws IOException {
        Path out = folder.resolve("plan.json");
        Path file = write(problem);
        Run run = Run.tandem(Stream.concat(
                        Stream.of("solve", file, "--config", Run.stepLimit(folder, 10), "--threads", 1, "--out", out),
                        Stream.of(flags))
                .toArray());
        JsonNode plan = JSON.readTree(out.toFile());
        assertThat(run.code()).as(run.err()).isEqualTo(plan.get("unassigned").isEmpty() ? 0 : 3);
        assertThat(Run.tandem("check", file, out).code()).isEqualTo(run.code());
        return plan;
    }

    private Path write(String relaxedJson) throws IOException {
        ObjectNode problem = (ObjectNode) JSON.readTree(relaxedJson);
        if (!problem.has("matrices") && problem.findValue("location_index") != null) {
            problem.withObject("/matrices/car")
                    .putPOJO(
                            "durations",
                            IntStream.range(0, 5)
                                    .mapToObj(from -> IntStream.range(0, 5)
                                            .map(to -> 7 * Math.abs(from - to))
                                            .toArray())
                                    .toList());
        }
        return Files.writeString(folder.resolve("problem.json"), JSON.writeValueAsString(problem));
    }

    private static void assertPlan(JsonNode plan, long cost, Integer... unassigned) {
        assertThat(plan.at("/summary/cost").asLong()).isEqualTo(cost);
        assertThat(plan.get("unassigned")).map(task -> task.get("id").asInt()).containsExactlyInAnyOrder(unassigned);
    }
}
