package dev.flowcast.models.findings;

import dev.flowcast.io.Durations;
import java.util.Map;

/**
 * A simulation of the log's own period, on its own arrivals, beside the log.
 *
 * @param problem empty if the model passed
 */
public record SelfCheck(Pair cycleSeconds, Pair waitSeconds, Map<String, Pair> utilisation, String problem) {
    public static final String FILE = "learned/self-check.json";

    public record Pair(double logged, double simulated) {}

    public boolean passed() {
        return problem.isEmpty();
    }

    /** What every answer from the model opens with; empty if it passed. */
    public String warning() {
        return passed() ? "" : "This model failed its self-check: %s. Do not rely on its answers.".formatted(problem);
    }

    public String sentence() {
        return passed()
                ? "The model passed its self-check: on the log's own arrivals its mean cycle time is %s, and the log's is %s."
                        .formatted(
                                Durations.format(Math.round(1000 * cycleSeconds.simulated())),
                                Durations.format(Math.round(1000 * cycleSeconds.logged())))
                : warning();
    }
}
