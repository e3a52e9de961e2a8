package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.statistics.Estimate;
import dev.flowcast.simulator.statistics.Measure;
import java.util.ArrayList;
import java.util.List;

/** A limit on a figure's mean over the replications. A figure with no value, as of an empty role, breaks no limit. */
public record Constraint(Kpi kpi, boolean upper, double limit) {
    /** As in a simulation's warning, a queue counts as growing if it does so in half of the runs. */
    static final Constraint STEADY = new Constraint(Kpi.OVERLOADED, true, 0.499);

    static List<Constraint> read(Json json) {
        Kpi kpi = Kpi.read(json.allowing("measure", "role", "activity", "atMost", "atLeast"), "measure");
        List<Constraint> limits = new ArrayList<>();
        if (json.has("atLeast")) {
            limits.add(new Constraint(kpi, false, amount(kpi, json.get("atLeast"))));
        }
        if (json.has("atMost")) {
            limits.add(new Constraint(kpi, true, amount(kpi, json.get("atMost"))));
        }
        if (limits.isEmpty() || limits.get(0).limit > limits.get(limits.size() - 1).limit) {
            throw json.error("give \"atMost\" or \"atLeast\", or both with the lower under \"atLeast\".");
        }
        return limits;
    }

    public boolean isMetBy(Candidate candidate) {
        return shortfall(candidate) == 0;
    }

    /** Whether the limit lies within the figure's 95 % interval. */
    public boolean isInDoubtFor(Candidate candidate) {
        Estimate estimate = candidate.estimate(kpi);
        return Math.abs(estimate.mean() - limit) < estimate.halfWidth();
    }

    /** How far beyond the limit the mean is, as a share of the limit: in the search or in a confirmation, whichever is worse. */
    double shortfall(Candidate candidate) {
        return Math.max(
                beyond(candidate),
                candidate
                        .confirmation()
                        .filter(confirmation -> !kpi.growsWithTheRun())
                        .map(confirmation -> beyond(confirmation.fresh()))
                        .orElse(0.0));
    }

    private double beyond(Candidate candidate) {
        double beyond = (candidate.mean(kpi) - limit) * (upper ? 1 : -1);
        return beyond > 0 ? beyond / (limit == 0 ? 1 : Math.abs(limit)) : 0;
    }

    private static double amount(Kpi kpi, Json json) {
        if (kpi.unit() == Measure.Unit.SECONDS) {
            return json.duration() / 1000;
        }
        if (kpi.unit() != Measure.Unit.SHARE) {
            return json.number();
        }
        String text = json.text().strip();
        double share = text.matches("\\d+(\\.\\d+)?\\h*%")
                ? Double.parseDouble(text.replaceAll("[\\h%]", "")) / 100
                : json.number();
        if (share < 0 || share > 1) {
            throw json.error("a share is from 0 to 1. Write 0.9 or \"90%\".");
        }
        return share;
    }
}
