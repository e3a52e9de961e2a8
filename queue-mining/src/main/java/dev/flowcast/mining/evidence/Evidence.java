package dev.flowcast.mining.evidence;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How much a log must show before a model believes a finding. The bar is higher where many candidates are tried, or
 * where a false finding does more harm.
 */
public final class Evidence {
    /** Batch means: more periods would steady the error, but be shorter and so less independent. */
    private static final int PERIODS = 20;

    /** With fewer, a period's correlation is mostly noise. */
    private static final int FEWEST_IN_A_PERIOD = 10;

    private static final double FALSE_ALARMS = 0.01;

    private Evidence() {}

    /**
     * In standard errors, the bar that chance takes any of some like differences over in one log of a hundred.
     *
     * @param repeats from how many values the standard error is known
     */
    public static double barAmong(int differences, int repeats) {
        return new TDistribution(null, Math.min(repeats, 1000) - 1.0)
                .inverseCumulativeProbability(1 - FALSE_ALARMS / 2 / differences);
    }

    /** The correlation of two series within each of some periods, so that a drift which both share does not count. */
    public static StatisticalSummary correlations(double[] one, double[] other) {
        SummaryStatistics byPeriod = new SummaryStatistics();
        int periods = Math.min(PERIODS, one.length / FEWEST_IN_A_PERIOD);
        for (int period = 0; period < periods; period++) {
            SimpleRegression line = new SimpleRegression();
            for (int i = period * one.length / periods; i < (period + 1) * one.length / periods; i++) {
                line.addData(one[i], other[i]);
            }
            byPeriod.addValue(Double.isNaN(line.getR()) ? 0 : line.getR());
        }
        return byPeriod;
    }

    /** For an estimate, in standard errors. */
    public enum OfEffect {
        WAITS_OUTLAST_THE_LOG(1.5),
        PREFERENCE_FOR_A_PERSON(2),
        DRIFT(2),
        LOAD(2.5),
        SPEED_OF_A_PERSON(2.5),

        DELAY_BEFORE_A_TASK(2.5),

        QUEUE(3),

        ATTRIBUTE_CHANGES_WORK(4),
        GIVING_UP_IN_A_QUEUE(4),
        PRIORITY(5),
        DAYLIGHT_SAVING(4);

        private final double standardErrors;

        OfEffect(double standardErrors) {
            this.standardErrors = standardErrors;
        }

        /** The largest effect that may be chance. */
        public double margin(double standardError) {
            return standardErrors * standardError;
        }

        /** The same for the mean over some periods. The tasks of one period are far from independent; periods nearly are. */
        public double margin(StatisticalSummary byPeriod) {
            return margin(Math.sqrt(byPeriod.getVariance() / byPeriod.getN()));
        }

        /** Whether the mean over the periods is above zero. */
        public boolean shows(StatisticalSummary byPeriod) {
            return byPeriod.getN() >= PERIODS / 4 && byPeriod.getMean() > margin(byPeriod);
        }

        public boolean shows(double effect, double standardError) {
            return effect > margin(standardError);
        }
    }

    /** For a richer explanation, in the log-likelihood that it must gain. */
    public enum OfGain {
        ARRIVALS_KEEP_OPEN_CASES(3),

        /** Odds of nine to one. The errors of the signs are generous, so the real odds are longer. */
        RIVAL_IS_RULED_OUT(2.2),
        PEOPLE_ARE_NEARLY_FULL(4),
        OPEN_CASES(5),
        /** Somebody who was due five cases of a kind gets none by chance less than once in a hundred times. */
        LACK_OF_A_SKILL(5),
        /** Odds of 400 to one on later data, for the hundred or so pairs of an answer and a load that a log has. */
        LOAD(6),
        /** An empty stretch of the week gains as much as the number of events that were due in it. */
        CLOSED_HOURS(9),

        /** Signs are not independent, and no explanation is right in every detail. */
        CAUSE_OF_A_WAIT(10),

        /** Odds of 400 to one on a year that the pattern was not fitted to. */
        YEARLY_SEASON(6);

        private final double logLikelihood;

        OfGain(double logLikelihood) {
            this.logLikelihood = logLikelihood;
        }

        public double price() {
            return logLikelihood;
        }

        /** Deviance is twice the log-likelihood. */
        public boolean shownByDeviance(double fall) {
            return fall > 2 * logLikelihood;
        }
    }
}
