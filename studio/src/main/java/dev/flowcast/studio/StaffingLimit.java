package dev.flowcast.studio;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.io.InputException;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.time.TimeText;
import java.util.List;

/** The limits that a staffing search can be told to keep. */
enum StaffingLimit {
    SLOW_CASES("9 in 10 cases finish within", Measure.CYCLE_TIME_P90),
    CYCLE_TIME("The mean cycle time is at most", Measure.CYCLE_TIME),
    WAITING("The mean wait per case is at most", Measure.WAITING_TIME),
    GIVING_UP("The share of cases that give up is at most", Measure.GAVE_UP),
    UTILISATION("The utilisation of each varied role is at most", Measure.UTILISATION);

    private final String label;
    private final Measure measure;

    StaffingLimit(String label, Measure measure) {
        this.label = label;
        this.measure = measure;
    }

    String label() {
        return label;
    }

    Measure measure() {
        return measure;
    }

    boolean isShare() {
        return measure.unit() == Measure.Unit.SHARE;
    }

    /** Adds it to a sweep's constraints, and returns it in words. */
    String addTo(ArrayNode constraints, String typed, List<String> variedRoles) {
        for (String role : this == UTILISATION ? variedRoles : List.of("")) {
            ObjectNode constraint = constraints.addObject().put("measure", measure.key());
            if (!role.isEmpty()) {
                constraint.put("role", role);
            }
            if (isShare()) {
                constraint.put("atMost", percent(typed) / 100);
            } else {
                constraint.put("atMost", TimeText.duration((double) Typed.duration(label, typed)));
            }
        }
        return Character.toLowerCase(label.charAt(0)) + label.substring(1) + " "
                + (isShare()
                        ? Words.number(percent(typed)) + "\u00a0%"
                        : Words.duration(Typed.duration(label, typed) / 1000.0));
    }

    private double percent(String typed) {
        String number = typed.replaceAll("^\\h+|[\\h%]+$", "");
        if (!number.matches("\\d+(\\.\\d+)?") || Double.parseDouble(number) > 100) {
            throw new InputException("%s: '%s' is not a percentage from 0 to 100.".formatted(label, typed));
        }
        return Double.parseDouble(number);
    }
}
