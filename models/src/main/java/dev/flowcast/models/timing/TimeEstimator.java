package dev.flowcast.models.timing;

import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.features.WindowEncoder;
import dev.flowcast.models.lstm.Predictor;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Asks one network about tasks, on one thread. */
public final class TimeEstimator {
    private final TimeModel model;
    private final WindowEncoder encoder;
    private final @Nullable Predictor network;
    private final Readout readout;
    private boolean outsideTraining;

    /** @param network absent where the log was too small for one; the tables then answer alone */
    public TimeEstimator(TimeModel model, WindowEncoder encoder, @Nullable Predictor network, Readout readout) {
        this.readout = readout;
        this.model = model;
        this.encoder = encoder;
        this.network = network;
    }

    /** From a rank between 0 and 1 to seconds on the activity's clock. Valid until the next call. */
    public DoubleUnaryOperator estimate(CaseHistory history, int activity, long now, long waited, int[] load) {
        TimeTable table = model.activities().get(activity).after(history.activity(1));
        outsideTraining = false;
        double factor = loadFactor(activity, load);
        DoubleUnaryOperator seconds;
        if (network == null || table.seconds().constant()) {
            seconds = readout.withoutNetwork(table);
        } else {
            seconds = readout.of(network.predict(encoder.encode(history, activity, now, waited, load)), table);
            outsideTraining |= encoder.outsideTraining();
        }
        return rank -> factor * seconds.applyAsDouble(rank);
    }

    private double loadFactor(int activity, int[] load) {
        LoadEffect effect = model.effects().get(activity);
        if (!effect.exists() || load.length == 0) {
            return 1;
        }
        float measure = encoder.measure(effect.position(), activity, load);
        outsideTraining = LoadScale.farOutside(
                effect.position(), measure, effect.loads()[0], effect.loads()[effect.loads().length - 1]);
        return Math.exp(effect.logFactor(measure));
    }

    public WorkClock clock(int activity) {
        return model.activities().get(activity).clock();
    }

    /** Whether the latest estimate was for a load far from any seen in training. */
    public boolean outsideTraining() {
        return outsideTraining;
    }
}
