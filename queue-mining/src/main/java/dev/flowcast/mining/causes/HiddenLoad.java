package dev.flowcast.mining.causes;

import dev.flowcast.mining.causes.Explanation.Cause;
import dev.flowcast.mining.causes.Explanation.Quantity;
import java.util.stream.Stream;

/**
 * How the mean wait answers to the main number of a mechanism.
 *
 * @param slope by how much that number changes as the logarithm of the mean wait falls by one; 0 if it is given
 * @param waitError the standard error of that logarithm in the log
 */
public record HiddenLoad(Cause cause, double slope, double waitError) {
    public static final HiddenLoad NONE = new HiddenLoad(Cause.PLAIN_DELAY, 0, 0);

    /** On the scale of {@link Quantity#moved}. */
    private static final double STEP = 0.2;

    static HiddenLoad of(Explanation explanation, KnownCauses known, ExplanationFitter fitter) {
        Cause cause = Stream.of(Cause.OUTSIDE_QUEUE, Cause.OTHER_WORK, Cause.PART_TIME)
                .filter(explanation::has)
                .findFirst()
                .orElseThrow();
        if (known.given().has(cause)) {
            return NONE;
        }
        Quantity amount = Explanation.amountOf(cause);
        double eased = amount.moved(explanation.get(amount), cause == Cause.PART_TIME ? STEP : -STEP);
        double fall = fitter.meanWait(explanation) - fitter.meanWait(explanation.with(amount, eased));
        return new HiddenLoad(
                cause, (eased - explanation.get(amount)) / Math.max(STEP / 2, fall), fitter.error(Sign.MEAN_WAIT));
    }

    /** The standard error of the load, as a share of capacity. The other signs are a second witness, and halve it. */
    public double error(Explanation explanation) {
        return Math.abs(slope) * waitError / 2 / (cause == Cause.PART_TIME ? explanation.get(Quantity.SPELL_SHARE) : 1);
    }

    /**
     * Moves the load towards the log's mean wait: half way, since that mean is itself uncertain, or to within its error.
     *
     * @param excess the logarithm of the simulated mean wait over the logged one
     */
    Explanation corrected(Explanation explanation, double excess) {
        if (slope == 0 || !Double.isFinite(excess)) {
            return explanation;
        }
        Quantity amount = Explanation.amountOf(cause);
        double value = explanation.get(amount);
        double wanted = value + slope * (excess - Math.signum(excess) * Math.min(Math.abs(excess) / 2, waitError));
        return explanation.with(
                amount, Math.max(amount.moved(value, -STEP), Math.min(amount.moved(value, STEP), wanted)));
    }
}
