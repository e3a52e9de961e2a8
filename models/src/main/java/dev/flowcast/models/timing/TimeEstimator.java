package dev.flowcast.models.timing;

import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.WindowEncoder;
import dev.flowcast.models.lstm.Predictor;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Asks one network about tasks, on one thread. */
public final class TimeEstimator {
    private final TimeModel model;
    private final WindowEncoder encoder;
    private final @Nullable Predictor network;
    private final double[] chances = new double[TimeTable.BINS];
    private boolean outsideTraining;

    /** @param network absent where the log was too small for one; the tables then answer alone */
    public TimeEstimator(TimeModel model, WindowEncoder encoder, @Nullable Predictor network) {
        this.model = model;
        this.encoder = encoder;
        this.network = network;
    }

    /** From a rank between 0 and 1 to seconds on the activity's clock. Valid until the next call. */
    public DoubleUnaryOperator estimate(CaseHistory history, int activity, long now, long waited, int[] load) {
        TimeTable table = model.activities().get(activity).after(history.activity(1));
        outsideTraining = false;
        if (network == null || table.seconds().constant()) {
            return model.pointScale() > 0 ? rank -> table.seconds().at(0.5) : table.seconds()::at;
        }
        float[] output = network.predict(encoder.encode(history, activity, now, waited, load));
        outsideTraining = encoder.outsideTraining();
        if (model.pointScale() > 0) {
            double seconds = Math.expm1(Math.max(0, Math.min(1, output[0])) * model.pointScale());
            return rank -> seconds;
        }
        table.chances(output, chances);
        return rank -> table.draw(chances, rank);
    }

    public WorkClock clock(int activity) {
        return model.activities().get(activity).clock();
    }

    /** Whether the latest estimate was for a load far from any seen in training. */
    public boolean outsideTraining() {
        return outsideTraining;
    }
}
