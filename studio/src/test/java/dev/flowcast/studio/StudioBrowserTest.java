package dev.flowcast.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.report.Browser;
import dev.flowcast.report.Samples;
import dev.flowcast.simulator.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.interactions.Actions;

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
                renameRole(browser);
                forecast(browser);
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
                browser.await("nav a[href$=forecast]").click();
                browser.await(".answer-title").click();
                assertThat(browser.await(".lead").getText()).startsWith("permits-open.csv as of 16 Jun 2025");
            }
        }
    }

    @Test
    void anAnalystWithNoLogEditsTheDiagramAndSearchesForATeam() throws IOException {
        Path parameters = Files.writeString(
                folder.resolve("permits.json"),
                Files.readString(Samples.DATA.resolve("permits.json")).replace("1500", "200"));
        try (Browser browser = Browser.open();
                Studio studio = start()) {
            browser.visit(studio.address());
            browser.await("#log").sendKeys(Samples.DATA.resolve("permits.bpmn").toString());
            browser.await("#parameters").sendKeys(parameters.toString());
            assertThat(browser.await(".notice.good").getText()).contains("People: 8");
            browser.await("#train").click();
            browser.await("[data-drawn]");
            editDiagram(browser);
            searchForATeam(browser);
        }
    }

    private static void renameRole(Browser browser) {
        browser.await("nav a[href$=model]").click();
        browser.await("#roles summary").click();
        browser.tabToAndType("[aria-label='Name of Engineer']", "Surveyor", Keys.ENTER);
        assertThat(browser.await("main:has(a[href$=first]) [data-drawn]").getText())
                .contains("Surveyor");
        browser.await("#next").click();
        browser.await("[aria-label='People in Surveyor']");
    }

    private static void forecast(Browser browser) {
        browser.await("nav a[href$=forecast]").click();
        browser.await("#later")
                .sendKeys(Samples.DATA.resolve("permits-open.csv").toString());
        browser.await("#export [value=permits-open]:checked");
        browser.tabToAndType("#open", Keys.ARROW_DOWN);
        browser.assertShowsAsText(Samples.MARKUP);
        browser.tabToAndType("#open", Keys.ARROW_DOWN);
        browser.tabToAndType("#deadline", Keys.ARROW_DOWN);
        browser.tabToAndType("#within", "7 d");
        browser.tabToAndType("#futures", "10", Keys.ENTER);

        assertThat(browser.await(".lead").getText()).endsWith("due 7 d after the start.");
        assertThat(browser.await("[data-drawn]").getText()).contains("How many will miss their deadline?");
    }

    private static void editDiagram(Browser browser) {
        browser.await("nav a[href$=diagram]").click();
        WebElement page = browser.await("[data-ready]");
        new Actions(((WrapsDriver) page).getWrappedDriver())
                .click(browser.await(".djs-palette [data-action='create.task']"))
                .moveToElement(browser.await("[data-element-id=register-resubmitted]"), 1, 0)
                .moveByOffset(-1, 0)
                .click()
                .sendKeys(Samples.MARKUP, Keys.ENTER)
                .perform();
        browser.await("[aria-label^='Role of <script>']").sendKeys("Clerk");
        browser.await("[aria-label^='Working time of <script>']").sendKeys("30 min", Keys.ENTER);

        assertThat(browser.await("[data-drawn] .finding").getText())
                .contains("longer", "Adds", "takes 30 min, in the role");
        browser.assertShowsAsText(Samples.MARKUP);
    }

    private static void searchForATeam(Browser browser) {
        browser.await("nav a[href$=staffing]").click();
        browser.tabToAndType("#limit-SLOW_CASES", "10 d");
        assertThat(browser.await("[aria-label='Vary Engineer']").isSelected()).isTrue();
        browser.tabToAndType("[aria-label^='Change in new cases']", "20");
        browser.tabToAndType("#replications", "200", Keys.ENTER);
        browser.await(".cancel:focus").sendKeys(Keys.ENTER);
        browser.await("#run:not([hidden])");
        browser.tabToAndType("#replications", "4", Keys.ENTER);

        assertThat(browser.await("[data-drawn] .answer").getText()).contains("4 people in Engineer");
        assertThat(browser.await(".findings").getText())
                .contains("3 people in Engineer led the search", "15,000 cases");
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
                .contains(
                        "demand +10",
                        "2 more people in \u201cEngineer\u201d (Engineer 4 and Engineer 5)",
                        "processing of");
        return browser.await(".answer").getText();
    }

    private Studio start() {
        return Studio.start(folder.resolve("workspace"), 0, 1 << 20, Samples.QUICK);
    }
}
