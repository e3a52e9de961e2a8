package dev.flowcast.studio;

import static dev.flowcast.studio.Tab.labelled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.report.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Off the main path: one test for each way in which a page could stick, mislead or lose work. */
class PagesBrowserTest extends StudioInBrowser {
    private static final String DEMAND = "[aria-label^='Change in new cases']";
    private static final String LOG = """
            case_id,activity,start_time,end_time
            1,Work,2025-01-06T09:00,2025-01-06T10:00
            """;

    private void openBareDiagram() throws IOException {
        tab.open(studio, "#/");
        tab.drop("permits.bpmn", Files.readAllBytes(Samples.DATA.resolve("permits.bpmn")));
        tab.type(labelled("Cases in a run"), "20");
    }

    @Test
    void aBareDiagramIsSetUpThroughAReloadAndItsOldResultsSaySo() throws IOException {
        openBareDiagram();
        tab.click("#add-role");
        tab.type(labelled("Name of role 1"), Samples.MARKUP);
        browser.await(labelled("Who does Decide")).sendKeys(Keys.END);
        tab.reload();
        tab.click("#train");
        browser.await("[data-drawn]");
        tab.goTo("scenario");
        tab.type(labelled("People in " + Samples.MARKUP), "2" + Keys.ENTER);
        assertThat(tab.text("[data-drawn] .subtitle")).contains("20 new cases");
        assertThat(browser.count(".outdated")).isZero();
        browser.assertShowsAsText(Samples.MARKUP);

        tab.goTo("given");
        tab.type(labelled("Cases in a run"), "30" + Keys.ENTER);
        assertThat(tab.text("[data-drawn] .subtitle")).contains("30 new cases");
        tab.goTo("results");
        assertThat(tab.text(".outdated")).contains("The model has changed");
    }

    @Test
    void aCodeShowsOnlyItsEndsInFormsTablesAndCharts() throws IOException {
        String code = "d1525ae926c45f28f30224a45bd789a5";
        openBareDiagram();
        tab.click("#add-role");
        tab.type(labelled("Name of role 1"), code);
        browser.await(labelled("Who does Decide")).sendKeys(Keys.END);
        tab.click("#train");
        browser.await("[data-drawn]");

        assertThat(browser.await("td .code").getDomProperty("textContent")).isEqualTo(code);
        assertThat(browser.await("td .code").getSize().getWidth()).isLessThan(120);
        assertThat(browser.await("main").getDomProperty("textContent")).contains("d1525\u202689a5");
        tab.goTo("staffing");
        assertThat(browser.await(".roles .code").getDomAttribute("title")).isEqualTo(code);
    }

    @Test
    void aSlipIsExplainedInSight() throws IOException {
        openBareDiagram();
        tab.type(labelled("When cases arrive"), "9-5");
        browser.await(".splits input").sendKeys(Keys.ENTER);

        assertThat(tab.text(".notice.bad")).startsWith("When cases arrive:");
        assertThat(tab.isInSight(".notice.bad")).isTrue();
    }

    @Test
    void aScenarioOutlastsAReloadAndAClickOnTheMap() throws IOException {
        Stored.project(workspace, "p", 10);
        tab.open(studio, "#/p/scenario");
        tab.type(DEMAND, "15");
        tab.reload();
        tab.goTo("results");
        tab.script("document.dispatchEvent(new CustomEvent('flowcast:task', { detail: { name: 'Decide' } }))");

        assertThat(tab.text(".opener[aria-expanded=true]")).isEqualTo("Decide");
        assertThat(tab.value(DEMAND)).isEqualTo("15");
    }

    @Test
    void aJobSurvivesLostPollsAndLeavesTheUserWhereTheyAre() throws IOException {
        Stored.project(workspace, "p", 10);
        tab.open(studio, "#/p/scenario");
        browser.await("[data-ready]");
        tab.script("""
                const real = fetch;
                window.isOffline = true;
                window.fetch = (path, options) => (isOffline && options.method === 'GET' ? Promise.reject(new TypeError()) : real(path, options));
                """);
        tab.type("#replications", "2" + Keys.ENTER);
        assertThat(tab.text(".controls .notice.caution")).contains("Trying again");

        tab.type(DEMAND, "5");
        tab.script("window.isOffline = false");

        assertThat(browser.await("#ready").getDomAttribute("href")).endsWith("results/scenario-1");
        assertThat(tab.value(DEMAND)).isEqualTo("5");
    }

    @Test
    void theColumnsOutlastAReloadAndTheFirstClickOnTrainCounts() {
        tab.open(studio, "#/");
        tab.drop("one.csv", LOG.getBytes(StandardCharsets.UTF_8));
        browser.await(".notice.good");
        tab.click("#column-START option[value='']");
        tab.reload();
        assertThat(tab.value("#column-START")).isEmpty();

        tab.type("#zone", "Europe/Rome");
        tab.click("#train");

        browser.await("main:not([aria-busy]) .notice.bad");
        assertThat(workspace.resolve("one/project.json")).content().contains("Europe/Rome");
    }

    @Test
    void aPictureDroppedByMistakeIsRenamedAndRemoved() {
        tab.open(studio, "#/");
        tab.drop("M\u00e4rz.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 26, '\n', 0, 0, 0, 13});
        assertThat(tab.text(".notice.bad")).doesNotContain(workspace.toString(), "M_rz", "--");
        tab.click(".notice.bad a");

        tab.answer(labelled("Rename M\u00e4rz.png"), "Oops");
        tab.answer(labelled("Remove Oops"), "");

        browser.await("main:has(.drop):not(:has(table))");
        assertThat(workspace.toFile().list()).containsExactly("_removed");
    }

    @Test
    void aLateForecastAndAStretchedRoleAreWarnedOfBeforeTheyMislead() throws IOException {
        Stored.project(workspace, "p", 30);
        tab.open(studio, "#/p/forecast");
        tab.script(
                "arguments[0].value = '2025-07-16T12:00'; arguments[0].dispatchEvent(new Event('input'))",
                browser.await("#at"));
        assertThat(tab.text(".notice.caution")).startsWith("The file ends 30 days before");

        tab.goTo("staffing");
        tab.type(DEMAND, "300");
        tab.click("#include");
        assertThat(browser.count(".roles [type=checkbox]:checked")).isGreaterThan(1);
    }

    @Test
    @Tag("slow")
    void everyFormatCanBeDropped(@TempDir Path files) throws IOException {
        Path xes = files.resolve("log.xes");
        EventLogs.write(new EventLog(Samples.log().traces().subList(0, 12)), xes);
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(xlsx, "Test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Log");
            List<String> cells = List.of(LOG.split("[,\n]"));
            IntStream.range(0, cells.size()).forEach(cell -> sheet.value(cell / 4, cell % 4, cells.get(cell)));
        }
        Path parquet = Samples.DATA.resolveSibling("eventlog/src/test/resources/parquet/snappy.parquet");

        assertThat(summaryOf("log.xes", Files.readAllBytes(xes))).startsWith("12 cases");
        assertThat(summaryOf("log.xlsx", xlsx.toByteArray())).startsWith("1 case and 1 task");
        assertThat(summaryOf("log.parquet", Files.readAllBytes(parquet))).startsWith("20 cases and 60 tasks");
    }

    private String summaryOf(String name, byte[] contents) {
        tab.open(studio, "#/");
        tab.drop(name, contents);
        return tab.text(".notice.good");
    }
}
