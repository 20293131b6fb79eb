package io.github.tandemsolver.report.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.InstanceGenerator;
import io.github.tandemsolver.report.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

class PlanPageTest {
    private static final String MARKUP = "</script><!--<img src=x onerror=alert(1)><b>{a|b}</b>";
    private static final String SHIPMENTS = """
            {"vehicles": [
              {"id": 1, "description": "TEXT", "start": [10.0, 60.0], "capacity": [4],
               "time_window": [1767254400, 1767283200],
               "breaks": [{"id": 1, "description": "TEXT", "service": 600, "time_windows": [[1767256200, 1767258000]]}]},
              {"id": 2, "start": [10.0, 60.0], "capacity": [4], "time_window": [1767254400, 1767283200]}],
             "shipments": [
              {"amount": [3],
               "pickup": {"id": 1, "description": "TEXT", "location": [10.1, 60.05], "service": 300,
                          "time_windows": [[1767255600, 1767255600]]},
               "delivery": {"id": 2, "location": [10.2, 60.0], "service": 300, "time_windows": [[1767261600, 1767265200]]}},
              {"amount": [1], "pickup": {"id": 3, "location": [10.0, 60.1]}, "delivery": {"id": 4, "location": [10.2, 60.1]}},
              {"amount": [9],
               "pickup": {"id": 5, "description": "TEXT", "location": [10.05, 60.02]},
               "delivery": {"id": 6, "location": [10.15, 60.08]}}]}
            """.replace("TEXT", MARKUP);
    private static final String CHART = "const chart = echarts.getInstanceByDom(document.getElementById(arguments[0]));"
            + "const data = (id) => chart.getOption().series.find((s) => id == null || s.id === id).data;";
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void markupShowsAsText() throws IOException {
        Instance instance = read("a&amp;b.json", SHIPMENTS);
        open(instance, plan(instance, 2, 1));
        assertThat(browser.text("h1")).isEqualTo("a&amp;b");
        assertThat(browser.text("#stops")).contains(MARKUP);
        browser.click("#unserved-tab");
        assertThat(browser.text("#unserved")).contains(MARKUP, "can never be served");
        hoverPlace(0);
        assertThat(tooltip("map")).contains("Pickup 1 · " + MARKUP, "Vehicle 1 · " + MARKUP);
        hover("timeline", "marks", 0);
        assertThat(tooltip("timeline")).contains("Pickup 1 · " + MARKUP);
        assertThat(browser.count("img, .tooltip b, .name b")).isZero();
    }

    @Test
    void aWorkingDayShowsItsDutyLatenessAndCargo() throws IOException {
        Instance instance = read("day.json", """
        {"vehicles": [{"id": 1, "start": [10, 60], "capacity": [4], "max_duration": 36000, "reloads": [{"id": 9, "location": [10, 60]}]}],
         "jobs": [{"id": 1, "location": [10.1, 60], "delivery": [3], "due": 60, "cost_per_late_hour": 1, "cargo": "fish"},
                  {"id": 2, "location": [10, 60.1], "delivery": [3]},
                  {"id": 3, "location": [10.2, 60.2], "prize": 7}]}""");
        open(instance, plan(instance, 2, 1));

        browser.click("#unserved-tab");
        assertThat(browser.text("body"))
                .containsIgnoringCase("Longest duty")
                .containsIgnoringCase("Lost prizes")
                .contains("its prize is too small");
        hoverPlace(0);
        assertThat(tooltip("map")).contains("Late by", "fish");
    }

    @Test
    void aStopTellsItsClockTimesAndPointsToItsPartner() throws IOException {
        Instance instance = read("day.json", SHIPMENTS);
        open(instance, plan(instance, 2, 1));
        assertThat(browser.count("#map .pointed")).isZero();
        hoverPlace(0);
        assertThat(browser.text(".title")).contains("1 January 2026", "UTC");
        assertThat(tooltip("map")).contains("08:20 – 08:25", "3 of 4 units");
        Rectangle arrow = browser.driver().findElement(By.className("pointed")).getRect();
        assertThat(arrow.width).isCloseTo(placePixel(1)[0] - placePixel(0)[0], within(3));
        assertThat(arrow.height).isCloseTo(placePixel(1)[1] - placePixel(0)[1], within(3));
        browser.screenshot("shipments");
    }

    @Test
    void aDegreeOfLongitudeIsHalfAsLongAtSixtyNorthAtAnyZoom() throws IOException {
        Instance instance = read("day.json", SHIPMENTS);
        open(instance, plan(instance, 2, 1));
        int[] northWest = placePixel(2);
        int[] northEast = placePixel(3);
        int[] southEast = placePixel(1);
        int width = northEast[0] - northWest[0];
        assertThat(southEast[1] - northEast[1]).isBetween(width - 2, width + 2);

        new Actions(browser.driver())
                .scrollFromOrigin(ScrollOrigin.fromViewport(400, 500), 0, -360)
                .perform();
        // Leaflet gathers the wheel's steps for 40 ms.
        browser.driver().executeAsyncScript("setTimeout(arguments[0], 200)");
        int zoomed = placePixel(3)[0] - placePixel(2)[0];
        assertThat(zoomed).isGreaterThan(width + 20);
        assertThat((double) (placePixel(1)[1] - placePixel(3)[1]))
                .isCloseTo(zoomed * 0.5 / Math.cos(Math.toRadians(60.05)), within(3.0));
    }

    @Test
    void aClickOnTheFrontShowsThatPlan() throws IOException {
        Instance instance = read("day.json", SHIPMENTS);
        open(instance, plan(instance, 2, 1), plan(instance, 2, 2));
        assertThat(browser.text("#summary")).contains("1 of 2");
        assertThat(browser.count("#stops .stop")).isEqualTo(4);
        assertThat(browser.driver().findElement(By.id("front")).isDisplayed()).isFalse();
        browser.click("#solver-tab");
        click("front", null, 1);
        assertThat(browser.text("#summary")).contains("2 of 2");
        assertThat(browser.count("#map .path")).isEqualTo(2);
        assertThat(count("timeline", "levels")).isEqualTo(2);
        browser.click("#windows-tab");
        assertThat(count("windows", "marks")).isEqualTo(2);
    }

    @Test
    void withoutCoordinatesTravelTimesPlaceTheStops() throws IOException {
        Instance instance = read("matrix.json", """
                {"vehicles": [{"id": 1, "start_index": 0}],
                 "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 2}],
                 "matrices": {"car": {"durations": [[0, 300, 400], [300, 0, 500], [400, 500, 0]]}}}
                """);
        open(instance, plan(instance, 2, 1));
        assertThat(browser.text("main")).contains("sketched from travel times");
        assertThat(pixelsBetween(1, 2) / pixelsBetween(0, 1)).isCloseTo(400 / 500.0, within(0.005));
        assertThat(pixelsBetween(2, 0) / pixelsBetween(0, 1)).isCloseTo(300 / 500.0, within(0.005));
    }

    @Test
    void aDispatcherSeesMapTimelineAndStopsAtOnceAndPrintsASheetForEachDriver() throws IOException {
        Instance instance = Instance.read(Path.of("../../data/sheets/orders.xlsx"));
        open(instance, plan(instance, 21, 3));

        assertThat(browser.script("return document.documentElement.scrollHeight <= innerHeight"))
                .isEqualTo(true);
        assertThat(browser.text("#summary")).contains("km", "min", "€");
        assertThat(browser.count("#map .place text")).isEqualTo(21);
        assertThat(browser.count("#map .arrows")).isEqualTo(3);
        assertThat(browser.print("sheets")).isEqualTo(3);

        browser.click("#vehicle option:last-child");
        assertThat(browser.count("#stops .stop")).isEqualTo(7);
        assertThat(browser.print("one-sheet")).isOne();

        browser.driver().findElement(By.id("search")).sendKeys("hotel 114 beech");
        assertThat(browser.count("#stops .stop")).isOne();
        assertThat(browser.text("#stops .stop"))
                .contains("Hotel by the River", "Delivery A-101", "70 kg", "10:00 – 12:00");
    }

    @Test
    void aPlanThatServesNothingHasAPageToo() throws IOException {
        Instance instance = read("day.json", SHIPMENTS);
        Path page = folder.resolve("empty.html");
        PlanReport.to(page, instance).write(Plan.empty(instance.problem()), ParetoFront.EMPTY);
        browser.open(page);
        assertThat(browser.text("#unserved-tab")).isEqualTo("Unserved (3)");
        assertThat(browser.count("#unserved .stop")).isEqualTo(6);
    }

    @Test
    void aThousandStopsAndAHundredPlansFitOnePage() throws IOException {
        Path file = folder.resolve("large.txt");
        InstanceGenerator.write(500, 1, file);
        Instance instance = Instance.read(file);
        Path page = open(
                instance,
                IntStream.range(0, 100)
                        .mapToObj(i -> plan(instance, 500 - i / 10, 40 + i % 10))
                        .toArray(Plan[]::new));
        assertThat(Files.size(page)).isLessThan(7_000_000);
        assertThat(browser.count("#map .place")).isEqualTo(1001);
        assertThat(count("timeline", "marks")).isEqualTo(1000);
        assertThat(count("front", null)).isEqualTo(100);
        assertThat(browser.count("#map .link")).isZero();
        browser.click("#vehicle option:last-child");
        assertThat(browser.count("#map .link")).isEqualTo(12);
        assertThat(browser.count("#map .place text")).isEqualTo(24);
        hover("timeline", "marks", 999);
        assertThat(tooltip("timeline")).contains("Vehicle 40");
        browser.screenshot("large");
    }

    private Instance read(String name, String text) throws IOException {
        return Instance.read(Files.writeString(folder.resolve(name), text));
    }

    /** Deals the first requests out to the first vehicles. */
    private static Plan plan(Instance instance, int requests, int vehicles) {
        Problem problem = instance.problem();
        return Plan.of(
                problem,
                IntStream.range(0, vehicles)
                        .mapToObj(vehicle -> Route.of(
                                problem.vehicles().get(vehicle),
                                IntStream.iterate(vehicle, i -> i < requests, i -> i + vehicles)
                                        .mapToObj(problem.requests()::get)
                                        .map(Request::stops)
                                        .flatMap(List::stream)
                                        .toList()))
                        .toList());
    }

    /** The plans are the front, and the first is the best. */
    private Path open(Instance instance, Plan... plans) {
        record Member(List<Long> values, Plan plan) implements ParetoFront.Member {}
        List<ParetoFront.Member> members = List.of(plans).stream()
                .<ParetoFront.Member>map(
                        plan -> new Member(List.of((long) plan.routes().size(), plan.distance()), plan))
                .toList();
        Path page = folder.resolve("plan.html");
        PlanReport report = PlanReport.to(page, instance);
        report.record(Duration.ofSeconds(1), () -> plans[0]);
        report.write(plans[0], ParetoFront.of(List.of(Criterion.VEHICLES, Criterion.DISTANCE), members));
        browser.open(page);
        return page;
    }

    private static int count(String chart, String series) {
        return ((Number) browser.script(CHART + "return data(arguments[1]).length", chart, series)).intValue();
    }

    /** Scrolls to the chart, and tells where in the window one of its points is. */
    private static int[] pixel(String chart, String series, int index) {
        List<?> point = (List<?>) browser.script(CHART + """
                chart.getDom().scrollIntoView({block: 'center'});
                const box = chart.getDom().getBoundingClientRect();
                const item = data(arguments[1])[arguments[2]];
                const [x, y] = chart.convertToPixel('grid', item.value);
                return [box.x + x, box.y + y + (item.symbolOffset?.[1] ?? 0)].map(Math.round);
                """, chart, series, index);
        return point.stream().mapToInt(value -> ((Number) value).intValue()).toArray();
    }

    private static int[] placePixel(int index) {
        List<?> point = (List<?>) browser.script("""
                document.getElementById('map').scrollIntoView({block: 'center'});
                const {x, y} = document.querySelectorAll('#map .place')[arguments[0]].getBoundingClientRect();
                return [x, y].map(Math.round);
                """, index);
        return point.stream().mapToInt(value -> ((Number) value).intValue()).toArray();
    }

    private static double pixelsBetween(int place, int other) {
        return Math.hypot(placePixel(place)[0] - placePixel(other)[0], placePixel(place)[1] - placePixel(other)[1]);
    }

    private static void hoverPlace(int index) {
        int[] at = placePixel(index);
        browser.hover(at[0], at[1]);
    }

    private static void hover(String chart, String series, int index) {
        int[] at = pixel(chart, series, index);
        browser.hover(at[0], at[1]);
    }

    private static void click(String chart, String series, int index) {
        int[] at = pixel(chart, series, index);
        browser.click(at[0], at[1]);
    }

    private static String tooltip(String chart) {
        return (String) browser.script("return document.querySelector(`#${arguments[0]} .tooltip`).textContent", chart);
    }
}
