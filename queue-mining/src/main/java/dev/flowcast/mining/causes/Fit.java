package dev.flowcast.mining.causes;

/**
 * A tuned explanation.
 *
 * @param misfit the sum of its signs' squared distances from the log's, in standard errors
 * @param signs by ordinal
 */
public record Fit(Explanation explanation, double misfit, double[] signs) {
    public double sign(Sign sign) {
        return signs[sign.ordinal()];
    }
}
