package dev.flowcast.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.experiments.distance.Distances;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.LogFigures;
import dev.flowcast.experiments.holdout.Scores;
import dev.flowcast.report.page.Finding;
import dev.flowcast.report.page.Tone;
import dev.flowcast.simulator.statistics.Estimate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustTest {
    private static final double HOUR = 3600;

    @Test
    void theVerdictFollowsTheErrorInTheMean() {
        assertThat(judge(500, 52, 4, 0.1).tone()).isEqualTo(Tone.GOOD);
        assertThat(judge(500, 60, 10, 0.1).answer()).contains("for direction");
        assertThat(judge(500, 30, 20, 0.1).tone()).isEqualTo(Tone.BAD);
        assertThat(judge(500, 52, 4, 0.1).reasons().get(0)).contains("2 d 4 h against a real 2 d 2 h (+4");
    }

    @Test
    void aRightMeanDoesNotExcuseAWrongSpreadOrWrongPaths() {
        assertThat(judge(500, 50, 30, 0.1).tone()).isEqualTo(Tone.BAD);
        assertThat(judge(500, 50, 1, 0.6).answer()).contains("other paths");
    }

    @Test
    void rightCycleTimesDoNotExcuseTwiceAsManyCallersHangingUp() {
        MissedShare missed = MissedShare.worst(calls(1000, 140), List.of(calls(1000, 260), calls(1000, 280)))
                .orElseThrow();
        Finding finding =
                new Trust(figures(1000, 50), figures(1000, 50), scores(1, 0.1), scores(5, 0.1), missed, 0).finding();

        assertThat(finding.tone()).isEqualTo(Tone.CAUTION);
        assertThat(finding.reasons().get(1)).contains("It sent 27", "Hang up", "against a real 14");
    }

    @Test
    void aSmallMissIsNamedButOneWithinChanceIsNot() {
        assertThat(MissedShare.worst(calls(1000, 140), List.of(calls(1000, 220))))
                .hasValueSatisfying(missed -> assertThat(missed.isLarge()).isFalse());
        assertThat(MissedShare.worst(calls(50, 7), List.of(calls(50, 14)))).isEmpty();
    }

    @Test
    void aFewCasesProveNothing() {
        assertThat(judge(12, 50, 1, 0.1).answer()).startsWith("Too early").contains("12 cases");
    }

    @Test
    void lossesToCopyingComeFirst() {
        assertThat(judge(500, 50, 2, 0.25).reasons().get(1))
                .contains("it is worse on order of activities; better on cycle times; level on");
    }

    @Test
    void aCloseModelThatCopyingBeatsOnCycleTimesSaysSoInItsVerdict() {
        assertThat(judge(500, 51, 8, 0.1).answer()).contains("copying old cases came closer");
    }

    @ParameterizedTest
    @CsvSource({"1000, true", "100000, false"})
    void theLogsEndIsBlamedOnlyWhereCasesAreLongBesideTheTest(long testMillis, boolean blamed) {
        LogFigures figures = new LogFigures(500, 5, 100, 80, 200, 10);

        Finding finding = new Trust(figures, figures, scores(0, 0.1), scores(0, 0.1), null, testMillis).finding();

        assertThat(finding.reasons().get(0).contains("cuts the slow cases off")).isEqualTo(blamed);
    }

    @Test
    void aWrongAmountOfWorkIsMentioned() {
        Finding finding = new Trust(
                        new LogFigures(500, 5, 100, 0, 0, 10),
                        new LogFigures(500, 5, 100, 0, 0, 20),
                        scores(0, 0.1),
                        scores(0, 0.1),
                        null,
                        0)
                .finding();
        assertThat(finding.reasons().get(1)).contains("processing time per case is off by +100");
    }

    @Test
    void aGapWithinChanceIsLevel() {
        assertThat(Standing.of(Estimate.of(1, 5, 9), Estimate.of(6, 7, 8))).isEqualTo(Standing.LEVEL);
        assertThat(Standing.of(Estimate.of(4.9, 5, 5.1), Estimate.of(6.9, 7, 7.1)))
                .isEqualTo(Standing.BETTER);
    }

    /** Against a real mean of 50 hours, and a baseline that is 5 hours off. */
    private static Finding judge(int cases, double meanHours, double errorHours, double ngd) {
        return new Trust(
                        figures(cases, 50), figures(cases, meanHours), scores(errorHours, ngd), scores(5, 0.1), null, 0)
                .finding();
    }

    private static EventLog calls(int cases, int hangingUp) {
        return new EventLog(IntStream.range(0, cases)
                .mapToObj(index ->
                        new Trace("c" + index, List.of(new Event(index < hangingUp ? "Hang up" : "Call", "Ann", 0, 1))))
                .toList());
    }

    private static LogFigures figures(int cases, double meanHours) {
        return new LogFigures(cases, 5, 1000 * HOUR * meanHours, 0, 0, 0);
    }

    private static Scores scores(double errorHours, double ngd) {
        Map<Measure, Double> values = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            values.put(measure, 1.0);
        }
        values.putAll(Map.of(Measure.CTD, errorHours, Measure.MAE, errorHours * HOUR, Measure.NGD, ngd));
        return new Scores(List.of(new Distances(values), new Distances(values)));
    }
}
