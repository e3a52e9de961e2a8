package dev.flowcast.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.report.Browser;
import dev.flowcast.report.Samples;
import dev.flowcast.simulator.scenario.Scenario;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class StudioBrowserTest {
    @TempDir
    Path folder;

    @Test
    void anAnalystGetsFromUploadToComparisonByKeyboardAndFindsItAgainAfterARestart() {
        Path log = folder.resolve("permits.csv");
        EventLogs.write(Samples.log(), log);
        try (Browser browser = Browser.open()) {
            String answer;
            try (Studio studio = start()) {
                browser.visit(studio.address());
                browser.await("#log").sendKeys(log.toString());
                train(browser);
                answer = compare(browser);
            }
            Scenario saved = Scenario.read(folder.resolve("workspace/permits/scenarios/script-alert-1-script.json"));
            assertThat(saved.tree().at("/arrivals/rateFactor").asDouble()).isEqualTo(1.1);
            assertThat(saved.tree().at("/roles/Engineer/size").asInt()).isEqualTo(5);
            assertThat(saved.tree().at("/roles/Engineer/calendar/0/days").asText())
                    .isEqualTo("Mon-Fri");
            assertThat(saved.tree()
                            .get("activities")
                            .get(Samples.MARKUP)
                            .get("durationFactor")
                            .asDouble())
                    .isEqualTo(0.5);

            try (Studio studio = start()) {
                browser.visit(studio.address().resolve("#/permits/results"));
                assertThat(browser.await("[data-drawn] .answer").getText()).isEqualTo(answer);
            }
        }
    }

    private static void train(Browser browser) {
        assertThat(browser.await(".notice.good").getText()).startsWith("300 cases");
        assertThat(browser.await("#column-CASE").getDomProperty("value")).isEqualTo("case_id");
        browser.assertShowsAsText(Samples.MARKUP);
        browser.tabToAndType("#train", Keys.ENTER);

        browser.await("[data-drawn]");
        browser.assertShowsAsText(Samples.MARKUP);
        browser.tabToAndType("input[name=heat]", Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(browser.await(".heat-scale").getText()).endsWith("\u00d7");
    }

    private static String compare(Browser browser) {
        browser.await("#next").sendKeys(Keys.ENTER);
        browser.await("[data-ready]");
        browser.assertShowsAsText(Samples.MARKUP);
        browser.tabToAndType("[aria-label^='Change in new cases']", "10");
        browser.tabToAndType("[aria-label='People in Engineer']", "5");
        browser.tabToAndType("[aria-label='Working days of Engineer']", Keys.ARROW_DOWN);
        browser.tabToAndType("[aria-label^='Change in processing of <script>']", "-50");
        browser.tabToAndType("#name", Samples.MARKUP, Keys.ENTER);

        assertThat(browser.await("[data-drawn] .finding h2").getText()).contains(Samples.MARKUP);
        browser.assertShowsAsText(Samples.MARKUP);
        assertThat(browser.await(".finding").getText())
                .contains("demand +10", "with Engineer 4 and Engineer 5", "processing of");
        return browser.await(".answer").getText();
    }

    private Studio start() {
        return Studio.start(folder.resolve("workspace"), 0, 1 << 20, Samples.QUICK);
    }
}
