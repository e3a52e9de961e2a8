package dev.flowcast.models.findings;

import dev.flowcast.io.Durations;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A simulation of the log's own period, on its own arrivals, beside the log. Formats 2 and 3 store nothing after the
 * problem.
 *
 * @param problem empty if the model passed
 * @param remedy what to do about the problem
 * @param steps those in which cases spend the most time first
 * @param busyDays the cycle time on days with many arrivals, as a multiple of that on days with few; absent for a short log
 */
public record SelfCheck(
        Pair cycleSeconds,
        Pair waitSeconds,
        Map<String, Pair> utilisation,
        String problem,
        String remedy,

        List<Step> steps,
        @Nullable Pair busyDays) {
    public static final String FILE = "learned/self-check.json";

    /** A real person would have had stand-ins for their leave. */
    private static final double NEARLY_ALL = 0.95;

    public record Pair(double logged, double simulated) {}

    /**
     * @param timeShare of the time that the log's cases spend waiting for tasks and in them
     * @param waitSeconds for one task; with its work, where the log has one timestamp
     * @param busiest whoever does most of it in the log, among today's people; empty if nobody does
     * @param keyPerson whether the cases' time hangs on them
     */
    public record Step(
            String activity, double timeShare, Pair waitSeconds, String busiest, Pair busiestShare, boolean keyPerson) {

        public String keyPersonWarning() {
            return "'%s' is a key person: they do %d %% of '%s' in the log (%d %% in the model), and cases spend %d %% of their time on that step.%s"
                    .formatted(
                            busiest,
                            Math.round(100 * busiestShare.logged()),
                            activity,
                            Math.round(100 * busiestShare.simulated()),
                            Math.round(100 * timeShare),
                            busiestShare.logged() >= NEARLY_ALL
                                    ? " An account that does nearly all of a step may be a system or a shared login, not a person."
                                    : "");
        }
    }

    public SelfCheck {
        remedy = Objects.requireNonNullElse(remedy, "");
        steps = List.copyOf(Objects.requireNonNullElse(steps, List.of()));
    }

    public boolean passed() {
        return problem.isEmpty();
    }

    /** The steps of which one person does most, and in which cases spend much of their time. */
    public List<Step> withKeyPerson() {
        return steps.stream().filter(Step::keyPerson).toList();
    }

    /** What every answer from the model opens with; empty if it passed. */
    public String warning() {
        return passed()
                ? ""
                : "This model failed its self-check: %s. Do not rely on its answers. %s"
                        .formatted(problem, remedy)
                        .strip();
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
