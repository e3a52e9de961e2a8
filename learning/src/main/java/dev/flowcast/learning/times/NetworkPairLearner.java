package dev.flowcast.learning.times;

import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.network.NetworkTrainer;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

/** Trains the waiting and the processing network side by side, and stores them in a model's files. */
public final class NetworkPairLearner {
    private static final int WHOLE = 1000;

    /** @param work each activity's working time in seconds */
    public record Result(Timing timing, List<TrainingCurve> curves, List<StatisticalSummary> work) {}

    private NetworkPairLearner() {}

    public static Result learn(
            MinedLog log,
            TrainingOptions options,
            Function<Moment, TimeRecipe> recipes,
            ModelFolder files,
            DoubleConsumer progress) {
        AtomicIntegerArray done = new AtomicIntegerArray(2);
        ExecutorService background = Executors.newSingleThreadExecutor();
        try {
            Future<TimeModelLearner.Learned> running = background.submit(
                    () -> new TimeModelLearner(log, Moment.START, options, recipes.apply(Moment.START))
                            .learn(share(done, 1, progress)));
            TimeModelLearner delays =
                    new TimeModelLearner(log, Moment.ENABLEMENT, options, recipes.apply(Moment.ENABLEMENT));
            TimeModelLearner.Learned waiting = delays.learn(share(done, 0, progress));
            TimeModelLearner.Learned processing = running.get();

            Timing timing = new Timing(
                    options.zone().getId(),
                    log.tasks().activities(),
                    log.staff().roleOfActivity(),
                    waiting.model(),
                    processing.model(),
                    delays.queueing());
            files.putJson(ModelFolder.TIMING, timing);
            List<TrainingCurve> curves = new ArrayList<>();
            store(Timing.WAITING, waiting, files, curves);
            store(Timing.PROCESSING, processing, files, curves);
            return new Result(timing, curves, processing.observed().summaries(log.tasks()));
        } catch (InterruptedException interrupted) {
            throw new CancellationException("Training was cancelled");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("The processing network could not be trained", failure.getCause());
        } finally {
            background.shutdownNow();
        }
    }

    private static DoubleConsumer share(AtomicIntegerArray done, int network, DoubleConsumer progress) {
        return share -> {
            done.set(network, (int) (share * WHOLE));
            progress.accept((done.get(0) + done.get(1)) / (2.0 * WHOLE));
        };
    }

    private static void store(
            String name, TimeModelLearner.Learned learned, ModelFolder files, List<TrainingCurve> curves) {
        NetworkTrainer.Result network = learned.network();
        if (network != null) {
            files.putJson(ModelFolder.weightsOf(name), network.weights());
            files.put(ModelFolder.archiveOf(name), network.archive());
            curves.add(new TrainingCurve(name, network.curve()));
        }
    }
}
