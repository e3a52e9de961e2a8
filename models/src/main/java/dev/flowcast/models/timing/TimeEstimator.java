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
        double factor = loadFactor(activity, load);
        if (network == null || table.seconds().constant()) {
            return rank -> factor * table.seconds().at(model.pointScale() > 0 ? 0.5 : rank);
        }
        float[] output = network.predict(encoder.encode(history, activity, now, waited, load));
        outsideTraining |= encoder.outsideTraining();
        if (model.pointScale() > 0) {
            double seconds = Math.expm1(Math.max(0, Math.min(1, output[0])) * model.pointScale());
            return rank -> seconds;
        }
        table.chances(output, chances);
        return rank -> factor * table.draw(chances, rank);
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
