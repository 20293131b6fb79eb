package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlanFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(value = Format.class, names = "SPREADSHEET", mode = EnumSource.Mode.EXCLUDE)
    void bothKindsComeBackForEveryFormat(Format format) throws IOException {
        Instance instance = Samples.read(Samples.of(format));
        for (Plan plan : List.of(Samples.oneRoute(instance), instance.initialPlan())) {
            for (String name : List.of("plan.SOL", "plan.Json")) {
                PlanFiles.checkWritable(instance, folder.resolve(name));
                PlanFiles.write(instance, plan, folder.resolve(name));
                assertThat(PlanFiles.read(instance, folder.resolve(name)).routes())
                        .isEqualTo(plan.routes());
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2);
        }
    }

    @Test
    void solKeepsTheVehicleAndTellsSharedIdsApart() throws IOException {
        Instance instance = Samples.json(Samples.line("", "", "'jobs': [{'id': 11, 'location_index': 0}]"));
        Path file = folder.resolve("plan.sol");
        PlanFiles.write(instance, Samples.oneRoute(instance), file);
        assertThat(file).content().endsWith("Route 7 : j11 p11 12\n");
        assertThat(PlanFiles.read(instance, file).routes())
                .isEqualTo(Samples.oneRoute(instance).routes());
        assertThatThrownBy(() -> read(instance, "Route 7 : 11"))
                .isInstanceOf(InvalidPlanException.class)
                .hasMessageContaining("write j11, p11");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Route 1 : 1 9              | true  | line 1: The instance has no stop 9.
            Route 1 : 1 2 1            | true  | visits stop 1 twice
            Route 1 : 0 1 2 0          | true  | lists the depot
            Route 1 : 1~route #2: 2    | true  | line 2: The plan has 2 routes for a fleet of 1.
            Route 1 : 1 x              | false | line 1: The stop (x) must be an id
            Route 1 1 2                | false | lacks its number or colon
            1 2                        | false | has no line such as
            vehicle,stop,id~1,1,A1     | false | A plan in a spreadsheet cannot be read back
            {"code": 2}                | false | The key (routes) is missing
            {"routes": [{"vehicle": 4, "steps": [{"type": "pickup", "id": 1}]}]} | true | has no vehicle 4
            """)
    void tellsAnInvalidPlanFromAnUnreadableOne(String text, boolean readable, String message) {
        Instance instance = Samples.read(Samples.of(Format.LI_LIM));
        assertThatThrownBy(() -> read(instance, text.replace('~', '\n')))
                .isInstanceOf(readable ? InvalidPlanException.class : InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStopThatWasAddedLaterIsToldApartToo() {
        Instance instance = Samples.json(Samples.line("", "", ""));
        Plan plan = withJob(instance, "11");
        PlanFiles.write(instance, plan, folder.resolve("plan.sol"));
        PlanFiles.writeFront(instance, Samples.front(plan), folder.resolve("front.json"));
        assertThat(folder.resolve("plan.sol")).content().endsWith("Route 7 : p11 12 j11\n");
        assertThat(folder.resolve("front.json")).content().contains("[[\"p11\",12,\"j11\"]]");
    }

    @Test
    void anIdThatCouldNotBeReadBackIsNotWritten() {
        Instance instance = Samples.json(Samples.line("", "", ""));
        Plan plan = withJob(instance, "bakery");
        assertThat(List.<ThrowingCallable>of(
                        () -> PlanFiles.toJson(instance, plan),
                        () -> PlanFiles.write(instance, plan, folder.resolve("plan.sol")),
                        () -> PlanFiles.writeFront(instance, Samples.front(plan), folder.resolve("front.json"))))
                .allSatisfy(writing -> assertThatThrownBy(writing)
                        .hasMessageContaining("The id (bakery) of a stop must be a whole number"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPlanMustKeepThePins() throws IOException {
        Instance instance =
                Samples.json(Samples.line("'steps': [{'type': 'pickup', 'id': 11, 'pinned': true}]", "", ""));
        assertThat(read(instance, "Route 7 : 11 12").routes().get(0).pinned()).isEqualTo(1);
        assertThatThrownBy(() -> read(instance, "Solution"))
                .isInstanceOf(InvalidPlanException.class)
                .hasMessageContaining("pinned steps: pickup 11");
    }

    @Test
    void explainsViolationsInTheFilesUnits() throws IOException {
        Instance instance = Samples.read(Samples.of(Format.WANG_CHEN)
                .replace("2 2 10", "2 2 8.5")
                .replace("80", "14.9999")
                .replace("100", "20"));
        assertThat(read(instance, "\ufeffROUTE 1:\t30, 48\r\n").violations())
                .extracting(violation -> Explanations.describe(instance, violation))
                .containsExactly(
                        "Vehicle 1 is overloaded by 0.5 at its start.",
                        "Vehicle 1 is overloaded by 0.5 after customer 48.",
                        "Vehicle 1 reaches customer 48 late by 0.0001: it closes at 14.9999.",
                        "Vehicle 1 ends late by 10: the depot closes at 20.");
    }

    @ParameterizedTest
    @CsvSource({
        "plan.txt, must end in .sol or .json",
        "none/plan.sol, does not exist",
        "folder.sol, is a folder",
        "input.json, would replace the instance"
    })
    void refusesAnUnusableTargetBeforeSolving(String name, String message) throws IOException {
        Files.createDirectory(folder.resolve("folder.sol"));
        Instance instance = Instance.read(Files.writeString(folder.resolve("input.json"), Samples.of(Format.VROOM)));
        assertThatThrownBy(() -> PlanFiles.checkWritable(instance, folder.resolve(name)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesWithNormalPermissionsAndThroughLinks() throws IOException {
        Instance instance = Samples.read(Samples.of(Format.LI_LIM));
        Path file = folder.resolve("plan.sol");
        PlanFiles.write(instance, instance.initialPlan(), file);
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("other"))));
        PlanFiles.write(
                instance, Samples.oneRoute(instance), Files.createSymbolicLink(folder.resolve("link.sol"), file));
        assertThat(file).content().endsWith("Route 1 : 1 2\n");
    }

    private static Plan withJob(Instance instance, String id) {
        Problem changed = Problem.builder()
                .vehicles(instance.problem().vehicles())
                .requests(instance.problem().requests())
                .request(Request.single(Stop.at(id, 0)).build())
                .build();
        return Plan.of(changed, List.of(Route.of(changed.vehicles().get(0), changed.stops())));
    }

    private Plan read(Instance instance, String text) throws IOException {
        return PlanFiles.read(instance, Files.writeString(folder.resolve("given"), text));
    }
}
