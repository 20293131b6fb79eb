package io.github.tandemsolver.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tandemsolver.report.testing.Browser;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** A dispatcher's day in Chromium, from spreadsheets to a printed sheet. */
class DispatchPageTest {
    private static final Path DATA =
            Path.of("../../data/sheets").toAbsolutePath().normalize();

    @TempDir
    static Path folder;

    private static Service service;
    private static Browser browser;
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        service = new Service(folder.resolve("data"));
        browser = Browser.start(folder);
        client = Client.of(service.address());
    }

    @AfterAll
    static void stop() {
        service.close();
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void openTheStartPage() throws Exception {
        browser.driver().get(client.address() + "/");
        awaitText("#start", "Drop a file");
        browser.type("#time", "1");
    }

    /** A refused dry run is logged as a failed load. */
    @AfterEach
    void noScriptHasFailed() {
        assertThat(browser.errors()).allMatch(error -> error.contains("status of 400"));
    }

    @Test
    void fromAWorkbookThroughTheDayToAPrintedSheet() throws Exception {
        browser.find("#file").sendKeys(DATA.resolve("orders.xlsx").toString());
        awaitText("#status", "finished");
        assertThat(browser.text("#summary")).contains("40 of 40");

        // The first vehicle leaves its second stop ten minutes late.
        browser.choose("#stops .heading .more", "Report progress");
        browser.click("[name=last] [value='2']");
        LocalTime now = LocalTime.parse(browser.find("[name=left]").getDomProperty("value"))
                .plusMinutes(10);
        browser.type("[name=left]", now.toString());
        confirm();
        assertThat(browser.text("#summary")).contains(now.toString(), "Stops done");
        assertThat(browser.count("#stops tbody:first-of-type .stop.done")).isEqualTo(2);
        assertThat(plan().get("now").asInt()).isEqualTo(now.toSecondOfDay());

        browser.click("#add");
        browser.click("[name=kind] [value=pickup]");
        browser.type("[name=id]", "N/1 é");
        browser.type("[name=job-description]", "=Late <b>order</b>");
        browser.type("[name=amount-0]", "15");
        browser.type("[name=job-y]", "45.76");
        browser.type("[name=job-x]", "4.86");
        awaitText("#suggestions", "Van ");
        assertThat(browser.text("#suggestions")).containsPattern(" at \\d\\d:\\d\\d: \\+[\\d.]+ €");
        browser.screenshot("suggestions");
        confirm();
        assertThat(browser.text("#summary")).contains("41 of 41");

        // Its goods are at the customer's, so any vehicle may take it.
        String from = vehicleOf("N/1 é");
        String target = from.equals("Van 1") ? "Van 2" : "Van 1";
        browser.type("#search", "late order");
        dragToLane("#stops .stop .badge", target);
        awaitText("#outcome", "Change to the plan");
        assertThat(vehicleOf("N/1 é")).isEqualTo(from);
        browser.screenshot("move");
        confirm();
        assertThat(vehicleOf("N/1 é")).isEqualTo(target);
        assertThat(browser.text("#stops .stop")).contains("Locked", "Moved from " + from);

        browser.type("#search", " ");
        browser.click("#vehicle [value='" + (target.equals("Van 1") ? 0 : 1) + "']");
        browser.screenshot("day");
        assertThat(browser.print("driver")).isBetween(1L, 2L);
        assertThat(browser.find("#driver-sheets").getDomProperty("textContent"))
                .contains(target, "as of " + now, "=Late <b>order</b>", "Load 15 kg", "Street");
        assertThat(browser.count("#driver-sheets table")).isOne();
    }

    @Test
    void twoCsvFilesAndEveryOtherChange() throws Exception {
        browser.find("#file").sendKeys(DATA.resolve("orders.csv").toString());
        awaitText("#error", "no vehicles");
        browser.find("#vehicles").sendKeys(DATA.resolve("vehicles.csv").toString());
        awaitText("#status", "finished");

        // By keyboard alone. The order needs a fridge, which Van 2 doesn't have.
        browser.type("#search", "A-104");
        browser.find("#stops .stop .more").sendKeys(Keys.ENTER);
        new Actions(browser.driver()).sendKeys(Keys.ENTER).sendKeys("Van 2").perform();
        awaitText("#refusal", "would break a rule");
        assertThat(browser.text("#refusal")).contains("fridge");
        assertThat(browser.find("#confirm").isEnabled()).isFalse();
        browser.screenshot("broken-rule");
        browser.click("[name=vehicle] [value='3']");
        confirm();
        assertThat(vehicleOf("A-104")).isEqualTo("Van 4");

        browser.choose("#stops .stop .more", "Unlock");
        confirm();
        assertThat(browser.text("#stops .stop")).doesNotContain("Locked");

        browser.choose("#stops .stop .more", "Edit");
        browser.type("[name=job-to]", "15:00");
        confirm();
        assertThat(browser.text("#stops .stop")).contains("12:00 – 15:00", "40 kg", "Pharmacy by the Park");

        browser.choose("#stops .stop .more", "Cancel");
        confirm();
        assertThat(browser.text("#summary")).contains("39 of 39");
        browser.type("#search", " ");

        browser.choose("#fleet", "Add a vehicle");
        confirm();
        assertThat(browser.text("#vehicle")).contains("Extra 1");
        browser.choose("#stops [data-key='vehicle 4']", "Withdraw");
        confirm();
        assertThat(browser.text("#vehicle")).doesNotContain("Extra 1");

        browser.choose("#fleet", "price of a move");
        browser.type("[name=price]", "2.5");
        confirm();

        browser.click("#clock");
        browser.type("[name=now]", "11:00");
        confirm();
        Object busy = browser.script("""
    const windows = (route) => [...route.querySelectorAll('.stop:not(.done) .time small')].filter((cell) => cell.innerText.includes('–')).length;
    return [...document.querySelectorAll('#stops tbody:has(.stop.done)')].sort((a, b) => windows(b) - windows(a))[0].dataset.vehicle;
    """);
        browser.choose("#stops [data-key='vehicle " + busy + "']", "Report progress");
        browser.type("[name=free]", "16:30");
        awaitText("#outcome", "would be late");
        confirm();
        assertThat(browser.count("#stops .tag.late")).isPositive();
        browser.screenshot("late");

        browser.choose("#stops [data-key='vehicle " + busy + "']", "Report a breakdown");
        confirm();
        assertThat(browser.text("#stops [data-vehicle='" + busy + "']")).contains("Broken down");
        browser.screenshot("breakdown");
        assertThat(client.get(job() + "/plan?format=csv").body()).contains("pickup address", ",done,");
    }

    private static String job() {
        return "/route-plans/" + URI.create(browser.driver().getCurrentUrl()).getFragment();
    }

    private static JsonNode plan() throws Exception {
        return client.get(job()).json(200).get("plan");
    }

    private static String vehicleOf(String order) throws Exception {
        return plan().get("routes")
                .valueStream()
                .filter(route -> route.findValuesAsText("job").contains(order))
                .findAny()
                .orElseThrow()
                .get("vehicle")
                .asText();
    }

    private static void dragToLane(String selector, String vehicle) {
        List<?> lane = (List<?>) browser.script("""
            const chart = echarts.getInstanceByDom(document.getElementById('timeline'));
            const {data, axisLabel} = chart.getOption().yAxis[0];
            const box = chart.getDom().getBoundingClientRect();
            const index = data.findIndex((each) => axisLabel.formatter(each).startsWith(arguments[0]));
            return [box.x + box.width / 2, box.y + chart.convertToPixel({yAxisIndex: 0}, index)].map(Math.round);
            """, vehicle);
        new Actions(browser.driver())
                .clickAndHold(browser.find(selector))
                .moveToLocation(((Number) lane.get(0)).intValue(), ((Number) lane.get(1)).intValue())
                .release()
                .perform();
    }

    /** Waits for the dry run, commits, and waits until the page shows the end of the search that follows. */
    private static void confirm() throws Exception {
        Client.await(() -> browser.find("#confirm").isEnabled() ? "" : browser.text("#change"), String::isEmpty);
        browser.script("document.getElementById('status').textContent = ''");
        browser.click("#confirm");
        Client.await(() -> browser.text("#change"), String::isEmpty);
        awaitText("#status", "finished");
        assertThat(browser.text("#error")).isEmpty();
    }

    private static void awaitText(String selector, String text) throws Exception {
        Client.await(() -> browser.textIfAny(selector), seen -> seen.contains(text));
    }
}
