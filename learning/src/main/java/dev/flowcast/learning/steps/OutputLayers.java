package dev.flowcast.learning.steps;

import dev.flowcast.models.lstm.DenseKernel;
import dev.flowcast.models.steps.Head;
import dev.flowcast.models.timing.TimeTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The network's heads while they learn, by Adam. A task meets three of them, so they are not worth a matrix library. */
final class OutputLayers {
    /** The precision of each weight's prior. A head with few examples stays near zero, and so near its table. */
    private static final double PRECISION = 200;

    /** With the next: Adam's usual first moment, and a second that is shortened to suit so few steps. */
    private static final float MOMENTUM = 0.9f;

    private static final float SCALE_MEMORY = 0.99f;

    /** An average of the weights is less noisy than the latest ones. */
    static final float AVERAGING = 0.05f;

    private final List<Head> heads;
    private final List<Head> gradients;
    private final List<Head> means;
    private final List<Head> squares;
    private final List<Head> averages;
    private final float[] binErrors = new float[TimeTable.BINS];
    private final DenseKernel toWaves = new DenseKernel(
            IntStream.range(0, TimeTable.BINS).mapToObj(Head::wave).toArray(float[][]::new), TimeTable.BINS);
    private int updates;

    OutputLayers(List<StepDataset.Outputs> outputs, int features) {
        Supplier<List<Head>> zeros = () -> outputs.stream()
                .map(own ->
                        new Head(new float[own.count()][features + own.asked()], own.kind() != Situation.Kind.ROUTE))
                .toList();
        heads = zeros.get();
        gradients = zeros.get();
        means = zeros.get();
        squares = zeros.get();
        averages = zeros.get();
    }

    static Head scaled(Head head, double factor) {
        float[][] weights = Arrays.stream(head.weights()).map(float[]::clone).toArray(float[][]::new);
        for (float[] row : weights) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= (float) factor;
            }
        }
        return new Head(weights, head.smooth());
    }

    /** Valid until the next update. */
    HeadAnswers answers() {
        return new HeadAnswers(heads);
    }

    Head head(int index) {
        return heads.get(index);
    }

    /** What has been added up since the last update. */
    Head gradient(int index) {
        return gradients.get(index);
    }

    List<Head> averaged() {
        return averages.stream().map(head -> scaled(head, 1)).toList();
    }

    /** Adds one term's gradient to its head's, and to that of the state. */
    void addGradient(
            int index, float[] state, float[] asked, double weight, float[] expected, float[] seen, float[] ofState) {
        Head head = heads.get(index);
        float[] errors = head.smooth() ? binErrors : expected.clone();
        for (int outcome = 0; outcome < errors.length; outcome++) {
            errors[outcome] = expected[outcome] - seen[outcome];
        }
        errors = head.smooth() && head.weights().length > 0 ? toWaves.apply(errors) : errors;
        for (int output = 0; output < head.weights().length; output++) {
            float error = errors[output] * (float) weight;
            float[] row = head.weights()[output];
            float[] gradient = gradients.get(index).weights()[output];
            for (int i = 0; i < state.length; i++) {
                gradient[i] += error * state[i];
            }
            for (int i = 0; i < state.length; i++) {
                ofState[i] += error * row[i];
            }
            for (int i = 0; i < asked.length; i++) {
                gradient[state.length + i] += error * asked[i];
            }
        }
    }

    /** @param share of all the observations, by weight, that the gradients have come from */
    void update(double learningRate, double share) {
        updates++;
        float rate = (float)
                (learningRate * Math.sqrt(1 - Math.pow(SCALE_MEMORY, updates)) / (1 - Math.pow(MOMENTUM, updates)));
        for (int index = 0; index < heads.size(); index++) {
            for (int output = 0; output < heads.get(index).weights().length; output++) {
                // Finer waves need more evidence.
                float pull = (float) (share * PRECISION * (heads.get(index).smooth() ? 2 + output : 1));
                update(index, output, rate, pull);
            }
        }
    }

    private void update(int index, int output, float rate, float pull) {
        float[] row = heads.get(index).weights()[output];
        float[] gradient = gradients.get(index).weights()[output];
        float[] mean = means.get(index).weights()[output];
        float[] square = squares.get(index).weights()[output];
        float[] average = averages.get(index).weights()[output];
        for (int i = 0; i < row.length; i++) {
            float slope = gradient[i] + pull * row[i];
            mean[i] += (1 - MOMENTUM) * (slope - mean[i]);
            square[i] += (1 - SCALE_MEMORY) * (slope * slope - square[i]);
            row[i] -= rate * mean[i] / ((float) Math.sqrt(square[i]) + 1e-3f);
            average[i] += AVERAGING * (row[i] - average[i]);
            gradient[i] = 0;
        }
    }
}
