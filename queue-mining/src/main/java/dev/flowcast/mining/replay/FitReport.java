package dev.flowcast.mining.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What does not fit between a log and a model, in either direction.
 *
 * @param missingFromModel the log's activities that no task stands for
 * @param neverSeen the names of tasks that no activity of the log matches
 * @param matchedLoosely log activities matched despite case or spacing, each with its task's name
 * @param deviations the commonest first
 */
public record FitReport(
        int cases,
        int fittingCases,
        List<String> missingFromModel,
        List<String> neverSeen,
        Map<String, String> matchedLoosely,
        List<Deviation> deviations) {
    private static final int DEVIATIONS_SHOWN = 5;
    private static final int NAMES_SHOWN = 10;

    /** One way in which cases leave the model, and in how many cases. */
    public record Deviation(Kind kind, String activity, int cases) {
        /** What went wrong. */
        public enum Kind {
            UNKNOWN_ACTIVITY("'%s' happens, but the model has no such task"),
            MISPLACED("'%s' happens where the model does not allow it"),
            SKIPPED("the model requires '%s', but it does not happen there"),
            STUCK("the model cannot reach its end after '%s'");

            private final String wording;

            Kind(String wording) {
                this.wording = wording;
            }
        }

        String sentence() {
            return "In " + counted(cases) + ", " + kind.wording.formatted(activity) + ".";
        }
    }

    /** From 0 to 1. */
    public double fittingShare() {
        return cases == 0 ? 1 : (double) fittingCases / cases;
    }

    /** The report in plain words, the share of fitting cases first. */
    public List<String> sentences() {
        List<String> lines = new ArrayList<>();
        // Rounded down, so that 100 % means every case.
        double percent = Math.floor(1000.0 * fittingCases / Math.max(1, cases)) / 10;
        lines.add(String.format(
                Locale.ROOT, "The model fits %,d of %s (%.1f %%).", fittingCases, counted(cases), percent));
        if (!missingFromModel.isEmpty()) {
            lines.add("The model has no task for these activities of the log: " + listed(missingFromModel) + ".");
        }
        if (!neverSeen.isEmpty()) {
            lines.add("These tasks of the model never happen in the log: " + listed(neverSeen) + ".");
        }
        matchedLoosely.forEach((activity, task) ->
                lines.add("The log's '%s' is taken to be the model's '%s'.".formatted(activity, task)));
        deviations.stream().limit(DEVIATIONS_SHOWN).map(Deviation::sentence).forEach(lines::add);
        return lines;
    }

    private static String counted(int cases) {
        return String.format(Locale.ROOT, cases == 1 ? "%,d case" : "%,d cases", cases);
    }

    private static String listed(List<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining("', '", "'", "'"));
        return names.size() > NAMES_SHOWN ? shown + " and " + (names.size() - NAMES_SHOWN) + " more" : shown;
    }
}
