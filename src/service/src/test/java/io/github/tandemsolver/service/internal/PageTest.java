package io.github.tandemsolver.service.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tandemsolver.report.testing.Browser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the page in Chromium, against a service that asks for a token. */
class PageTest {
    private static final String TOKEN = "token-of-the-page-test";
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";
    private static final String MAP_WIDTH =
            "const [a, b] = document.querySelectorAll('#map .place'); return a.getBoundingClientRect().x - b.getBoundingClientRect().x";
    private static final String CHART =
            "const chart = echarts.getInstanceByDom(document.getElementById(arguments[0]));";

    @TempDir
    static Path folder;

    private static Service service;
    private static Browser browser;
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        service = serviceOn(0);
        browser = Browser.start(folder);
        client = Client.of(service.address(), "Authorization", "Bearer " + TOKEN);
        browser.driver().get("http://anyone:" + TOKEN + "@" + client.address().getAuthority());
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
    }

    @AfterEach
    void theConsoleIsClean() throws Exception {
        client.stopAll();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void anUploadLeadsToAPlanChosenFromTheFront() throws Exception {
        // Longer than all waits together, so that the end of the job satisfies none of them.
        browser.type("#time", "3600");
        browser.click("#objectives [value^='distance,longest-route']");
        browser.find("#file")
                .sendKeys(Path.of("../../data/pairs-50.txt").toRealPath().toString());
        awaitText("#summary", "50 of 50");
        assertThat(browser.text("#status")).isEqualTo("solving");
        browser.click("#solver-tab");
        browser.click("#map .leaflet-control-zoom-in");
        Object zoomed = browser.script(MAP_WIDTH);
        // Construction alone takes 10 vehicles.
        Client.await(
                () -> (Long) browser.script(CHART + "return chart.getOption().series[1].data.at(-1)[1]", "convergence"),
                vehicles -> vehicles <= 7);

        browser.click("#add");
        browser.type("[name=pickup-x]", "40");
        browser.type("[name=pickup-y]", "62.5");
        browser.click("[name=delivery-place] [value='7']");
        browser.type("[name=delivery-to]", "500");
        browser.type("[name=amount-0]", "5");
        confirm();
        awaitText("#summary", "51 of 51");
        Client.await(() -> browser.count("#plan option"), plans -> plans > 2);
        assertThat(browser.text("#status")).isEqualTo("solving");
        browser.click("#stop");
        awaitText("#status", "stopped");
        assertThat(browser.script(MAP_WIDTH)).isEqualTo(zoomed);
        browser.click("#map .leaflet-control-zoom-out");
        assertThat(browser.script(MAP_WIDTH)).isNotEqualTo(zoomed);

        String best = browser.text("#summary");
        JsonNode values = clickAnAlternative();
        assertThat(browser.text("#summary")).isNotEqualTo(best);
        browser.screenshot("chosen");
        String name = "pairs-50-alternative-" + browser.find("#plan").getDomProperty("value");
        JsonNode plan = Client.JSON.readTree(download("json", name));
        assertThat(plan.at("/summary/distance").asDouble())
                .isCloseTo(values.get(0).asDouble(), within(0.01));
        assertThat(Client.tasks(plan)).hasSize(102).contains("pickup/101", "delivery/102");
        assertThat(download("sol", name).lines().filter(line -> line.startsWith("Route")))
                .hasSize(values.get(2).asInt());

        browser.driver().navigate().refresh();
        awaitText("#summary", "51 of 51");
        assertThat(browser.text("#summary")).isEqualTo(best);
    }

    @Test
    void aFinishedSampleTakesARequestInClockTimes() throws Exception {
        browser.type("#time", "1");
        browser.find("#samples [value='dispatch.json']").click();
        awaitText("#status", "finished");
        browser.click("#warnings-tab");
        assertThat(browser.text("#warnings")).contains("km/h");
        browser.click("#add");
        browser.click("[name=kind] [value=pickup]");

        browser.type("[name=job-x]", "4.86");
        browser.type("[name=job-y]", "45.74");
        browser.type("[name=job-from]", "14:30");
        browser.type("[name=job-service]", "5");
        browser.type("[name=job-description]", MARKUP);
        browser.type("[name=id]", "101");
        awaitText("#refusal", "101");
        assertThat(browser.find("#confirm").isEnabled()).isFalse();
        assertThat(browser.errors()).isNotEmpty().allMatch(error -> error.contains("/requests"));
        browser.screenshot("refused-request");

        browser.type("[name=id]", "105");
        confirm();
        awaitText("#summary", "10 of 10");
        JsonNode step = Client.JSON.readTree(download("json", "dispatch-plan")).findParents("job").stream()
                .filter(task -> task.get("id").asInt() == 105)
                .findAny()
                .orElseThrow();
        assertThat(step.get("arrival").asInt() + step.get("waiting_time").asInt())
                .isBetween(52_200, 61_200);
        assertThat(step.get("service").asInt()).isEqualTo(300);
        browser.click("#add");
        assertThat(browser.find("[name=job-place]").getDomProperty("textContent"))
                .contains("Stop 105 · " + MARKUP);
        assertThat(browser.count("#job img, #change b")).isZero();
    }

    @Test
    void followsAQueuedJobThroughARestartAndShowsAFailedOne() throws Exception {
        String file = Client.sample("pairs-25.txt");
        String doomed = client.submit("time=1h", file);
        String newer = client.submit("time=1h", file);
        String queued = client.submit("time=1h", file);
        client.awaitState(doomed, state -> state.hasNonNull("plan"));
        open(queued);
        awaitText("#status", "queued");
        assertThat(browser.text("#waiting")).contains("a free solver");
        assertThat(browser.count("#download")).isZero();
        browser.script("window.notReloaded = true");

        service.kill();
        awaitText("#error", "does not answer");
        String database = Service.h2In(folder.resolve("data"));
        Service.update(database, "UPDATE job_result SET plans = 'damaged' WHERE id = ?", doomed);
        Service.update(database, "UPDATE job SET format_version = 5 WHERE id = ?", newer);
        service = serviceOn(client.address().getPort());
        awaitText("#summary", "25 of 25");
        assertThat(browser.text("#status")).isEqualTo("solving");
        assertThat(browser.find("#error").isDisplayed()).isFalse();
        assertThat(browser.script("return window.notReloaded")).isEqualTo(true);

        open(doomed);
        awaitText("#status", "failed");
        assertThat(browser.text("#error")).contains("The solve failed");
        assertThat(browser.find("#stop").isDisplayed()).isFalse();

        open(newer);
        awaitText("#error", "stored in format 5");
        awaitText("#status", "queued");
        assertThat(browser.errors()).isNotEmpty().allMatch(error -> error.contains("Failed to load resource"));
    }

    @Test
    void refusalsAndNamesShowAsText() throws Exception {
        client.finished(client.submit(
                "time=10ms&name=" + new URI(null, null, MARKUP, null).getRawPath(), Client.sample("pairs-25.txt")));
        browser.driver().navigate().refresh();
        awaitText("#recent", MARKUP);
        String file = "{\"vehicles\": [{\"id\": \"<b>one</b>\"}]}";
        browser.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'bad.json'));
                document.getElementById('drop').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
                """, file);
        awaitText("#error", "<b>one</b>");
        assertThat(browser.text("#error"))
                .isEqualTo(client.call("POST", "/route-plans?name=bad", file)
                        .json(400)
                        .get("error")
                        .asText());
        assertThat(browser.errors()).singleElement().asString().contains("400");
        assertThat(browser.count("#error *, #recent a *")).isZero();
        browser.screenshot("start");

        browser.find("#recent a").click();
        awaitText("#name", MARKUP);
        assertThat(browser.count("#name *")).isZero();
    }

    @Test
    void thePageMayLoadOnlyFromItsOwnOrigin() throws Exception {
        assertThat(client.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'self';")
                .doesNotContain("unsafe", "-src *");
        List<?> samples = (List<?>)
                browser.script("return [...document.querySelectorAll('#samples button')].map((b) => b.value)");
        assertThat(samples).isNotEmpty();
        for (Object sample : samples) {
            assertThat(client.get("/page/samples/" + sample).body())
                    .isEqualTo(new String(
                            Files.readAllBytes(Path.of(
                                    "../../data", sample.equals("orders.xlsx") ? "sheets" : "", (String) sample)),
                            UTF_8));
        }
    }

    private static Service serviceOn(int port) throws IOException {
        return new Service(
                folder.resolve("data"),
                "quarkus.http.port=" + port,
                "tandem.service.token=" + TOKEN,
                Service.ONE_SOLVER);
    }

    private static void open(String job) {
        browser.driver().get(client.address() + "/#" + Client.idOf(job));
    }

    /** Clicks the member of the front that has the shortest longest route and is not the best plan, and returns its values. */
    private static JsonNode clickAnAlternative() throws Exception {
        List<?> at = (List<?>) browser.script(CHART + """
                const box = chart.getDom().getBoundingClientRect();
                const points = chart.getOption().series[0].data.filter(({symbol}) => symbol === 'circle');
                const [x, y] = chart.convertToPixel('grid', points.sort((a, b) => a.value[1] - b.value[1])[0].value);
                return [box.x + x, box.y + y].map(Math.round);
                """, "front");
        browser.click(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue());
        String id = URI.create(browser.driver().getCurrentUrl()).getFragment();
        String shown = browser.find("#plan").getDomProperty("value");
        return client.get("/route-plans/" + id + "/view")
                .json(200)
                .at("/front/members")
                .valueStream()
                .filter(member -> member.get("plan").asText().equals(shown))
                .findAny()
                .orElseThrow()
                .get("values");
    }

    private static String download(String format, String name) throws Exception {
        browser.choose("#download", "(." + format + ")");
        Path file = folder.resolve(name + "." + format);
        return Client.await(() -> Files.exists(file) ? Files.readString(file) : "", text -> !text.isEmpty());
    }

    /** The button waits for the dry run. */
    private static void confirm() throws Exception {
        Client.await(() -> browser.find("#confirm").isEnabled(), isEnabled -> isEnabled);
        browser.click("#confirm");
    }

    private static void awaitText(String selector, String text) throws Exception {
        Client.await(() -> browser.textIfAny(selector), seen -> seen.contains(text));
    }
}
