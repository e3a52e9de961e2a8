package dev.flowcast.experiments.whatif;

import dev.flowcast.simulator.statistics.Estimate;

/** One figure under the baseline and under a scenario, paired by replication. */
public record Difference(Estimate baseline, Estimate scenario) {
    public Estimate change() {
        return scenario.minus(baseline);
    }

    /** Whether the change's 95 % confidence interval holds zero. */
    public boolean withinNoise() {
        Estimate change = change();
        return !(Math.abs(change.mean()) > change.halfWidth());
    }

    /** The change as a share of the baseline. */
    public double relative() {
        return change().mean() / baseline.mean();
    }

    /** False where either model lacks the figure, such as a cost where no price is set. */
    public boolean exists() {
        return !Double.isNaN(change().mean()) && (baseline.mean() != 0 || scenario.mean() != 0);
    }
}
