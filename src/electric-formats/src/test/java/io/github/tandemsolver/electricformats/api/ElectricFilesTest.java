package io.github.tandemsolver.electricformats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.electric.testing.Searches;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.InvalidPlanException;
import io.github.tandemsolver.report.testing.Browser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ElectricFilesTest {
    private static final String CSV =
            "setting,replication,index,n,T,K,Q,D,e,g,t,x,y\n1,1,1,2,6,3,5,300,2,400,0.005,0,0,30,40,1,0,0,40.5,2,0,1.5,inf\n";
    private static final String JSON = """
            {"fleet": {"vehicles": 3, "capacity": 5, "battery": 300, "consumption": 2, "recharge_rate": 400,
                       "time_per_distance": 0.005, "driving_limit": 6},
             "depot": [0, 0],
             "requests": [{"id": 1, "pickup": [30, 40], "delivery": [0, 40.5], "deadline": 1.5},
                          {"pickup": [1, 0], "delivery": [2, 0]}]}
            """;
    private static final String MATRIX = """
            {"distances": [[0, 0.1, 9], [9, 0, 0.2], [0.4, 9, 0]], "durations": [[0, 1, 9], [9, 0, 2], [3, 9, 0]],
             "depot": 0, "fleet": {"vehicles": 1, "battery": 0.7},
             "requests": [{"id": "<img src=x>", "pickup": 1, "delivery": 2, "deadline": 3}]}
            """;

    @TempDir
    Path folder;

    static List<String> spellings() {
        return List.of(
                JSON,
                JSON.toUpperCase(Locale.ROOT),
                CSV,
                CSV.substring(CSV.indexOf('\n')),
                CSV.replace("inf", ""),
                CSV.replace("inf", "-1,,"),
                CSV.replace("inf", "-1.00"),
                CSV.replace(',', ';').replace('.', ','),
                CSV.replace("inf", "-1.0").replace(',', ';').replace('.', ','),
                CSV.replace(",", "\t").replace("\n", "\r\n\r\n"),
                CSV.replace(",", " , ").replace("300", "\"300\""));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameProblem(String text) throws IOException {
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Path file = Files.writeString(folder.resolve("day"), "\ufeff" + text, charset);
            assertThat(ElectricInstance.isElectric(file)).isTrue();
            ElectricInstance instance = ElectricInstance.read(file);
            ElectricProblem problem = instance.problem();
            ElectricRequest first = problem.requests().get(0);

            assertThat(problem.requests()).extracting(ElectricRequest::id).containsExactly("1", "2");
            assertThat(List.of(problem.vehicles(), (int) problem.capacity())).containsExactly(3, 5);
            assertThat(instance.distance(problem.range())).isEqualTo(150);
            assertThat(instance.time(problem.rechargeTime(problem.range()))).isEqualTo(0.75);
            assertThat(instance.time(problem.drivingLimit())).isEqualTo(6);
            assertThat(instance.time(problem.travel().durations().get(0, first.pickup())))
                    .isEqualTo(0.25);
            assertThat(instance.distance(problem.travel().distances().get(0, first.delivery())))
                    .isEqualTo(40.5);
            assertThat(instance.time(first.deadline())).isEqualTo(1.5);
            assertThat(problem.requests().get(1).deadline()).isEqualTo(ElectricProblem.NO_LIMIT);
        }
    }

    @Test
    void faultsAreNamedWithTheirPlace() {
        assertRefused(JSON.replace("deadline", "deadlin"), "requests[0].deadlin", "you meant (deadline)");
        assertRefused(JSON.replace("\"id\": 1", "\"id\": 2"), "requests[1]", "(2) is used twice");
        assertRefused(JSON.replace("[1, 0]", "1"), "requests[1].pickup", "[x, y]");
        assertRefused(JSON.replace("400", "0"), "fleet.recharge_rate", "above 0");
        assertRefused(JSON.replace("[{", "[" + "{},".repeat(2000) + "{"), "limit of 2000 requests");
        assertRefused(MATRIX.replace("0.2", "-2"), "distances[1][2]", "(-2)");
        assertRefused(MATRIX.replace(", 0.2", ""), "distances[1]", "2 entries");
        assertRefused(MATRIX.replace("\"delivery\": 2", "\"delivery\": 3"), "delivery", "at most 2");
        assertRefused(CSV.replace("K,Q", "Q,K"), "line 1", "n, T, K, Q");
        assertRefused(CSV + CSV, "line 4", "second instance");
        assertRefused(CSV.replace(",inf", ""), "22 values", "need 23");
        assertRefused(CSV.replace("40.5", "4o"), "(4o) in column 19");
        assertRefused(CSV.replace("1,2,6", "1,2001,6"), "(2001)", "at most 2000");
    }

    @Test
    void routingFilesAreNotTakenForElectric() {
        assertThat(Stream.of("pairs-25.txt", "dispatch.json", "best-known.csv", "missing"))
                .noneMatch(name -> ElectricInstance.isElectric(Path.of("../../data", name)));
    }

    @Test
    void aPlanThatUsesItsLimitsExactlyIsValidAndIsReadBack() throws IOException {
        ElectricInstance instance = read(MATRIX);
        ElectricRequest request = instance.problem().requests().get(0);
        List<ElectricStop> stops = List.of(request.pickupStop(), request.deliveryStop());
        assertThat(instance.violations(ElectricPlan.of(instance.problem(), List.of(new ElectricTour(0, 0, stops)))))
                .isEmpty();

        ElectricPlan late = ElectricPlan.of(instance.problem(), List.of(new ElectricTour(0, 1, stops)));
        Path file = folder.resolve("plan.json");
        instance.writePlan(late, file);
        assertThat(instance.readPlan(file).tours()).isEqualTo(late.tours());
        assertThat(instance.violations(late))
                .singleElement()
                .asString()
                .contains("at 3.00000001, after its deadline of 3.");

        String written = Files.readString(file);
        Files.writeString(file, written.replace("delivery", "pickup"));
        assertThatThrownBy(() -> instance.readPlan(file))
                .isInstanceOf(InvalidPlanException.class)
                .hasMessageContaining("twice");
        Files.writeString(file, written.replace("\"version\" : 1", "\"version\" : 2"));
        assertThatThrownBy(() -> instance.readPlan(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("version");
    }

    @Test
    void thePageShowsChargingTransfersAndUsersTextAsText() throws IOException {
        ElectricInstance instance = ElectricInstance.read(Path.of("../../data/electric-25.json"));
        TourAnnealing search = Searches.annealing(instance.problem(), 0);
        Path page = folder.resolve("plan.html");
        ElectricReport report = ElectricReport.to(page, instance);
        for (int slice = 0; slice < 5; slice++) {
            report.record(Duration.ofSeconds(slice), search.best());
            search.advance(300_000);
        }
        ElectricPlan plan = search.best();
        report.write(plan);
        String segments =
                "return echarts.getInstanceByDom(document.getElementById(arguments[0])).getOption().series[1].data.length";
        try (Browser browser = Browser.start()) {
            browser.open(page);
            browser.screenshot("electric");
            assertThat(plan.transferred()).isNotEmpty();
            assertThat(browser.script(segments, "timeline"))
                    .isEqualTo(2L * plan.tours().size());
            assertThat(browser.script(segments, "transfers"))
                    .isEqualTo(3L * plan.transferred().size());

            ElectricInstance sketched = read(MATRIX);
            ElectricReport.to(page, sketched).write(ElectricPlan.empty(sketched.problem()));
            browser.open(page);
            assertThat(browser.text("#unserved")).contains("<img src=x>");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private void assertRefused(String text, String... phrases) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContainingAll(phrases);
    }

    private ElectricInstance read(String text) throws IOException {
        return ElectricInstance.read(Files.writeString(folder.resolve("day"), text));
    }
}
