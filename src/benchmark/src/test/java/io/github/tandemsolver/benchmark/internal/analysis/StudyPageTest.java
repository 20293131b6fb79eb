package io.github.tandemsolver.benchmark.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.report.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)><b>bold</b>";

    @Test
    void thePageDrawsEachViewAndShowsMarkupAsText(@TempDir Path folder) throws IOException {
        Study study = Study.GROUPING;
        Findings findings = new Findings(
                study, Runs.TIMED, List.of(Runs.trial(study, MARKUP, 100), Runs.trial(study, "plain", 500)));
        Path page = Files.writeString(folder.resolve("index.html"), StudyPage.of(findings));
        try (Browser browser = Browser.start()) {
            browser.open(page);
            assertThat(browser.text("#summary")).contains("All instances", "12/12", "10.00");
            assertThat(browser.text("#instances")).contains(MARKUP);
            assertThat(browser.count(".chart:has(canvas)")).isEqualTo(8);
            browser.screenshot("study");

            browser.click("option:nth-child(2)");
            assertThat(browser.text("#summary")).contains(MARKUP, "6/6");
            assertThat(browser.count(".chart:has(canvas)")).isEqualTo(8);
            browser.script("""
                    for (const box of document.querySelectorAll('.chart')) {
                      echarts.getInstanceByDom(box).dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0});
                    }""");
            assertThat(browser.count(".tooltip")).isPositive();
            assertThat(browser.count("img, b")).isZero();
            assertThat(browser.errors()).isEmpty();
        }
    }
}
