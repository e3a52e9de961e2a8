package dev.flowcast.report;

import dev.flowcast.experiments.sweep.Candidate;
import dev.flowcast.experiments.sweep.Confirmation;
import dev.flowcast.experiments.sweep.Constraint;
import dev.flowcast.experiments.sweep.Kpi;
import dev.flowcast.experiments.sweep.SweepResult;
import dev.flowcast.report.page.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the long runs at the end of a sweep showed, in sentences. */
record ConfirmationWords(SweepResult result) {
    private static final int FALLEN_NAMED = 2;

    /** The candidates that fell, and how the winner held. */
    List<String> outcome() {
        List<String> sentences = new ArrayList<>();
        List<Candidate> fallen = result.candidates().stream()
                .filter(candidate -> candidate.confirmation().isPresent() && !result.isFeasible(candidate))
                .toList();
        for (Candidate candidate : fallen.subList(0, Math.min(FALLEN_NAMED, fallen.size()))) {
            Confirmation confirmation = candidate.confirmation().orElseThrow();
            Constraint limit = confirmation.broken(result.sweep()).get(0);
            sentences.add("%s led the search, but in %s %s."
                    .formatted(
                            candidate.description(),
                            runs(confirmation),
                            figure(limit, confirmation.fresh().mean(limit.kpi()))));
        }
        if (fallen.size() > FALLEN_NAMED) {
            sentences.add("%s fell in the same way.".formatted(Words.count(fallen.size() - FALLEN_NAMED, "other")));
        }
        result.winner()
                .flatMap(Candidate::confirmation)
                .filter(ConfirmationWords::ran)
                .ifPresent(confirmation -> sentences.add("The winner kept the limits in %s%s."
                        .formatted(
                                runs(confirmation),
                                result.sweep().constraints().stream()
                                        .filter(limit -> !limit.kpi().equals(Kpi.OVERLOADED)
                                                && !limit.kpi().growsWithTheRun())
                                        .map(limit -> "; "
                                                + figure(
                                                        limit,
                                                        confirmation.fresh().mean(limit.kpi())))
                                        .distinct()
                                        .collect(Collectors.joining()))));
        return sentences;
    }

    /** Why the winner may not keep the limits after all. */
    List<String> doubts() {
        if (result.winner().isEmpty() || !result.sweep().confirms()) {
            return List.of();
        }
        return result.leader()
                .confirmation()
                .filter(ConfirmationWords::ran)
                .map(confirmation -> confirmation.doubts().stream()
                        .map(doubt -> "It may miss a limit: in another model that fits the log, %s. %s"
                                .formatted(figure(doubt.broken(), doubt.value()), doubt.explanation()))
                        .toList())
                .orElse(
                        List.of(
                                "It has not been confirmed in long runs. Give more --cases, so that the search itself sees slowly growing queues."));
    }

    private static boolean ran(Confirmation confirmation) {
        return confirmation.fresh().replications() > 0;
    }

    private static String runs(Confirmation confirmation) {
        return "%s of %s"
                .formatted(
                        Words.count(confirmation.fresh().replications(), "fresh run"),
                        Words.count(confirmation.cases(), "case"));
    }

    private static String figure(Constraint limit, double value) {
        return limit.kpi().equals(Kpi.OVERLOADED)
                ? "its queues keep growing"
                : "its %s is %s".formatted(limit.kpi().label(), SweepSections.format(limit.kpi(), value));
    }
}
