package dev.flowcast.learning.network;

import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.lstm.LstmKernel;
import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** Trains one network of point predictions within a budget of steps, and keeps the weights that did best on the validation examples. */
public final class NetworkTrainer {
    private static final int BATCH = 256;
    private static final int STEPS_BETWEEN_CHECKS = 20;
    private static final int PATIENCE = 4;

    /** A running average of the weights is less noisy than the latest ones. */
    private static final float AVERAGING = 0.1f;

    private static final double LEARNING_RATE = 0.012;
    private static final double INPUT_NOISE = 5;
    private static final int FEWEST_STEPS = 240;
    private static final int MOST_STEPS = 1400;
    private static final int EXAMPLES_PER_STEP = 30;
    /** Like the input noise, it fades as the examples grow in number: without them, a small log is learned by heart. */
    private static final double WEIGHT_DECAY = 10;

    /** @param archive the same weights in DL4J's format */
    public record Result(LstmWeights weights, byte[] archive, List<TrainingCurve.Point> curve) {}

    private final NetworkShape shape;

    private final List<Example> training;
    private final List<Example> validation;
    private final double[] cumulativeWeight;
    private final SplittableRandom random;

    public NetworkTrainer(NetworkShape shape, List<Example> training, List<Example> validation, long seed) {
        this.shape = shape;

        this.training = training;
        this.validation = validation;
        random = new SplittableRandom(seed);
        cumulativeWeight = training.stream().mapToDouble(Example::weight).toArray();
        for (int i = 1; i < cumulativeWeight.length; i++) {
            cumulativeWeight[i] += cumulativeWeight[i - 1];
        }
    }

    /**
     * @param mostSteps 0 to go by the number of examples
     * @param progress hears the share of the budget that is spent
     */
    public Result train(int mostSteps, DoubleConsumer progress) {
        int budget = mostSteps > 0
                ? mostSteps
                : Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, training.size() / EXAMPLES_PER_STEP));
        Dl4jNetwork network = new Dl4jNetwork(shape, random.nextLong());
        List<Example> trainingSample = training.subList(0, Math.min(training.size(), 1000));
        float[] average = network.parameters();
        float[] best = average.clone();
        List<TrainingCurve.Point> curve = new ArrayList<>();
        curve.add(check(0, network, trainingSample));
        int bestCheck = 0;
        int patience = Math.max(PATIENCE, budget / STEPS_BETWEEN_CHECKS / 6);
        for (int step = 1; step <= budget && curve.size() - bestCheck <= patience; step++) {
            if (Thread.interrupted()) {
                throw new CancellationException("Training was cancelled");
            }
            fitBatch(network, LEARNING_RATE * Math.min(1, 0.1 + 1.8 * (budget - step) / budget));
            float[] latest = regularise(network);
            for (int i = 0; i < average.length; i++) {
                average[i] += AVERAGING * (latest[i] - average[i]);
            }
            if (step % STEPS_BETWEEN_CHECKS == 0 || step == budget) {
                network.setParameters(average);
                curve.add(check(step, network, trainingSample));
                network.setParameters(latest);
                if (curve.get(curve.size() - 1).validation()
                        < curve.get(bestCheck).validation()) {
                    bestCheck = curve.size() - 1;
                    best = average.clone();
                }
            }
            progress.accept((double) step / budget);
        }
        progress.accept(1);
        network.setParameters(best);
        return new Result(network.weights(), network.archive(), curve);
    }

    private float[] regularise(Dl4jNetwork network) {

        float[] latest = network.parameters();
        float keep = (float) (1 - WEIGHT_DECAY / training.size());
        for (int i = 0; i < latest.length; i++) {
            latest[i] *= keep;
        }
        network.setParameters(latest);
        return latest;
    }

    private void fitBatch(Dl4jNetwork network, double learningRate) {
        List<Window> windows = new ArrayList<>(BATCH);
        float[] labels = new float[BATCH * shape.outputs()];
        for (int i = 0; i < BATCH; i++) {
            double position = random.nextDouble() * cumulativeWeight[cumulativeWeight.length - 1];
            int found = Arrays.binarySearch(cumulativeWeight, position);
            Example example = training.get(found < 0 ? -found - 1 : found);
            windows.add(disturbed(example.window()));
            example.label(shape.outputs(), labels, i * shape.outputs());
        }
        network.fit(windows, labels, learningRate);
    }

    private Window disturbed(Window original) {
        Window window = original.copy();

        float[] features = window.features();
        double noise = INPUT_NOISE / Math.sqrt(training.size());
        for (int i = 0; i < features.length; i++) {
            // Zero stands for padding or an unused input.
            if (features[i] != 0) {
                features[i] += (float) (noise * random.nextGaussian());
            }
        }
        return window;
    }

    private TrainingCurve.Point check(int step, Dl4jNetwork network, List<Example> trainingSample) {
        LstmKernel kernel = LstmKernel.of(network.weights());
        return new TrainingCurve.Point(step, meanLoss(kernel, trainingSample), meanLoss(kernel, validation));
    }

    private static double meanLoss(LstmKernel kernel, List<Example> examples) {
        double loss = 0;
        double weight = 0;
        for (Example example : examples) {
            loss += example.weight() * example.loss(kernel.predict(example.window()));
            weight += example.weight();
        }
        return loss / weight;
    }
}
