package dev.flowcast.report;

import static dev.flowcast.report.page.Words.count;
import static dev.flowcast.report.page.Words.duration;
import static dev.flowcast.report.page.Words.listed;

import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.HoldOut;
import dev.flowcast.experiments.holdout.LogFigures;
import dev.flowcast.experiments.holdout.Scores;
import dev.flowcast.report.page.Finding;
import dev.flowcast.report.page.Tone;
import dev.flowcast.report.page.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a model can be trusted, going by a held-out period. docs/report.md states the thresholds. */
record Trust(
        LogFigures real,
        LogFigures simulated,
        Scores model,
        Scores copying,
        @Nullable MissedShare missed,
        long testMillis) {
    static final String QUESTION = "How far can the model be trusted?";

    private static final List<Measure> ASPECTS = List.of(Measure.CTD, Measure.NGD, Measure.RED, Measure.CED);
    private static final int FEWEST_CASES = 30;
    private static final double CLOSE_MEAN = 0.10;
    private static final double CLOSE_SPREAD = 0.20;
    private static final double CLOSE_ORDER = 0.30;
    private static final double ROUGH_MEAN = 0.30;
    private static final double ROUGH_SPREAD = 0.50;

    /** As a share of the test period. Its end cuts off about as large a share of such cases. */
    private static final double LONG_CASE = 0.05;

    static Trust of(HoldOut run) {
        return new Trust(
                run.real(),
                run.simulated(),
                run.windowed(),
                run.copying(),
                MissedShare.worst(run.split().test(), run.windowedLogs()).orElse(null),
                run.split().test().lastEnd() - run.split().test().firstStart());
    }

    Finding finding() {
        List<String> reasons = List.of(
                cycleTimes(),
                againstCopying(model, copying) + workload() + (missed == null ? "" : " " + missed.sentence()));
        if (real.cases() < FEWEST_CASES) {
            return new Finding(
                    QUESTION,
                    Tone.CAUTION,
                    "Too early to say: only %s could be held out as a test.".formatted(count(real.cases(), "case")),
                    reasons);
        }
        double meanError = share(Math.abs(simulated.meanCycle() - real.meanCycle()));
        if (meanError > ROUGH_MEAN || spreadError() > ROUGH_SPREAD) {
            return new Finding(
                    QUESTION, Tone.BAD, "Do not rely on its cycle times: it missed the real ones widely.", reasons);
        }
        if (meanError > CLOSE_MEAN || spreadError() > CLOSE_SPREAD) {
            return new Finding(QUESTION, Tone.CAUTION, "Use it for direction, not for exact figures.", reasons);
        }
        if (model.get(Measure.NGD).mean() > CLOSE_ORDER || (missed != null && missed.isLarge())) {
            return new Finding(
                    QUESTION,
                    Tone.CAUTION,
                    "Its cycle times are close, but its cases often take other paths.",
                    reasons);
        }
        if (Standing.of(model.get(Measure.CTD), copying.get(Measure.CTD)) == Standing.WORSE) {
            return new Finding(QUESTION, Tone.CAUTION, "It came close, but copying old cases came closer.", reasons);
        }
        return new Finding(QUESTION, Tone.GOOD, "It came close to what really happened.", reasons);
    }

    private String cycleTimes() {
        return "In the test period, on %s that it had not seen, it put the mean cycle time at %s against a real %s (%s).%s Matching fast cases with fast and slow with slow, the mean error is %s."
                .formatted(
                        count(real.cases(), "case"),
                        duration(simulated.meanCycle() / 1000),
                        duration(real.meanCycle() / 1000),
                        Words.relative(simulated.meanCycle(), real.meanCycle()),
                        real.p90Cycle() > LONG_CASE * testMillis
                                ? " The log's end cuts the slow cases off both figures, so the baseline can be much longer."
                                : "",
                        duration(model.get(Measure.MAE).mean()));
    }

    /** Cycle times can be right while the work is not, and staffing answers rest on the work. */
    private String workload() {
        return Math.abs(simulated.processing() - real.processing()) > ROUGH_MEAN * real.processing()
                        && real.processing() > 0
                ? " Its processing time per case is off by %s, so treat utilisation with care."
                        .formatted(Words.relative(simulated.processing(), real.processing()))
                : "";
    }

    static String againstCopying(Scores model, Scores copying) {
        List<String> clauses = new ArrayList<>();
        for (Standing standing : List.of(Standing.WORSE, Standing.BETTER, Standing.LEVEL)) {
            List<String> aspects = ASPECTS.stream()
                    .filter(measure -> Standing.of(model.get(measure), copying.get(measure)) == standing)
                    .map(DistanceWords::aspect)
                    .toList();
            if (!aspects.isEmpty()) {
                clauses.add(standing.word() + " on " + listed(aspects));
            }
        }
        return "Against simply copying old cases, it is " + String.join("; ", clauses) + ".";
    }

    private double spreadError() {
        return share(1000 * model.get(Measure.MAE).mean());
    }

    private double share(double millis) {
        return millis / Math.max(1, real.meanCycle());
    }
}
