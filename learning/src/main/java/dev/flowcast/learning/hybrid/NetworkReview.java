package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.times.Dataset;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.TimeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Safeguards for what-if answers, applied to a trained network. */
final class NetworkReview {

    private static final int FEWEST_PERIODS = 3;
    private static final int FEWEST_ROWS_A_PERIOD = 10;
    private static final double LEAST_GAIN = 0.005;
    private static final int BALANCING_ROUNDS = 12;
    private static final int MOST_ROWS_A_TABLE = 8000;

    /** A time that grew as fast as the load would feed itself, since slower cases are more cases. */
    private static final double MOST_ELASTICITY = 0.7;

    private static final float NUDGE = 0.1f;
    private static final int ROWS_NUDGED = 500;

    private NetworkReview() {}

    /** Whether the activity's mean time answers to its own waiting tasks by too little to run away. */
    static boolean isStable(Dataset data, Predictor network, int activity, LoadScale scale) {
        double[] means = new double[2];
        double[] chances = new double[TimeTable.BINS];
        for (Dataset.Row row : data.rows().stream()
                .filter(row -> row.activity() == activity && row.steady())
                .limit(ROWS_NUDGED)
                .toList()) {
            Window window = row.example().window().copy();
            int first = window.features().length - data.inputs().loadWidth();
            for (int side = 0; side < means.length; side++) {
                row.table().chances(network.predict(window), chances);
                means[side] += row.table().mean(chances);
                for (int count = 0; count < LoadTracker.ROLE_RUNNING; count++) {
                    window.features()[first + count] += nudge(scale, count);
                }
            }
        }
        return Math.log(means[1] / means[0]) / NUDGE <= MOST_ELASTICITY;
    }

    /** More of the activity's own tasks raise each count by as much as they are a part of it. */
    private static float nudge(LoadScale scale, int count) {
        double part = Math.exp(Math.min(0, scale.centre()[LoadTracker.ACTIVITY_QUEUE] - scale.centre()[count]));
        return scale.spread()[count] > 0 ? (float) (NUDGE * part / scale.spread()[count]) : 0;
    }

    /**
     * For each activity, whether the live load improves the predictions on held-out periods by more than chance.
     * Where it does not, a network's response to a scenario's load would be noise.
     */
    static boolean[] loadHelps(Dataset data, Predictor network, int activities) {
        double[][] gains = new double[activities][Dataset.PERIODS];
        int[][] counts = new int[activities][Dataset.PERIODS];
        for (Dataset.Row row : data.rows()) {
            if (row.heldOut() && row.steady()) {
                // A long queue widens the range in which a delay is known to lie. That must not pass for an effect.
                double with =
                        row.example().logChance(network.predict(row.example().window()));
                gains[row.activity()][row.period()] +=
                        with - row.example().logChance(network.predict(withoutLoad(data, row)));
                counts[row.activity()][row.period()]++;
            }
        }
        boolean[] helps = new boolean[activities];
        for (int activity = 0; activity < activities; activity++) {
            // Tasks of one period meet much the same load, so the periods are the evidence, not the tasks.
            SummaryStatistics gain = new SummaryStatistics();
            for (int period = 0; period < Dataset.PERIODS; period++) {
                if (counts[activity][period] >= FEWEST_ROWS_A_PERIOD) {
                    gain.addValue(gains[activity][period] / counts[activity][period]);
                }
            }
            helps[activity] = gain.getN() >= FEWEST_PERIODS
                    && gain.getMean() > Math.max(LEAST_GAIN, Evidence.OfEffect.LOAD_HELPS_A_NETWORK.margin(gain));
        }
        return helps;
    }

    /**
     * Sets each table's balance so that, over the log, the network gives every bin its due share. A busy queue
     * turns an error of two percent in mean duration into one of twenty in waiting time.
     */
    static void balance(Dataset data, Predictor network, boolean[] loadHelps, CaseWeights caseWeights) {
        Map<TimeTable, List<Dataset.Row>> byTable = new IdentityHashMap<>();
        // Where the load is hidden, a table's times already hold its effect, which a simulation would add again.
        data.rows().stream()
                .filter(row -> row.steady() || !loadHelps[row.activity()])
                .forEach(row -> byTable.computeIfAbsent(row.table(), table -> new ArrayList<>())
                        .add(row));
        byTable.forEach((table, all) -> {
            List<Dataset.Row> rows = all.subList(0, Math.min(all.size(), MOST_ROWS_A_TABLE));
            double[][] chances = new double[rows.size()][TimeTable.BINS];
            for (int i = 0; i < chances.length; i++) {
                Dataset.Row row = rows.get(i);
                table.chances(
                        network.predict(
                                loadHelps[row.activity()] ? row.example().window() : withoutLoad(data, row)),
                        chances[i]);
            }
            double[] weights = caseWeights.among(
                    rows.stream().mapToInt(Dataset.Row::inCase).toArray());
            for (int round = 0; round < BALANCING_ROUNDS; round++) {
                rebalance(table.balance(), weights, chances);
            }
        });
    }

    private static void rebalance(float[] balance, double[] weights, double[][] chances) {
        double[] shares = new double[TimeTable.BINS];
        for (int i = 0; i < chances.length; i++) {
            double total = 0;
            for (int bin = 0; bin < shares.length; bin++) {
                total += chances[i][bin] * balance[bin];
            }
            double weight = weights[i] / total;
            for (int bin = 0; bin < shares.length; bin++) {
                shares[bin] += weight * chances[i][bin] * balance[bin];
            }
        }
        double due = Arrays.stream(shares).average().orElseThrow();
        for (int bin = 0; bin < shares.length; bin++) {
            balance[bin] *= (float) (due / shares[bin]);
        }
    }

    private static Window withoutLoad(Dataset data, Dataset.Row row) {
        Window window = row.example().window().copy();
        data.inputs().hideLoad(window);
        return window;
    }
}
