package dev.flowcast.learning.times;

import dev.flowcast.learning.network.Example;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.models.timing.Quantiles;
import java.util.List;

/** What sets one method's network apart: what it learns from, what it is shown, and what it predicts. */
public interface TimeRecipe {
    Observations observations();

    /** For each activity, the effect of load that has been taken out of the observations. */
    List<LoadEffect> effects();

    /** Whether the network is given this position of a load reading. */
    boolean isInput(int position);

    int outputs();

    /** See {@link TimeModel#pointScale}. */
    double pointScale();

    /** How much each case counts for the network. */
    double[] caseWeights();

    Example example(Window window, int task, Quantiles table, float weight);

    /** Corrects the trained network's tables, and says for each activity whether it may heed the load. */
    boolean[] review(Dataset data, Predictor network, List<LoadScale> scales);
}
