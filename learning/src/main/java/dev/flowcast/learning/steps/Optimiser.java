package dev.flowcast.learning.steps;

import dev.flowcast.learning.network.Dl4jMemory;
import dev.flowcast.learning.network.OutsideLoss;
import dev.flowcast.models.lstm.SparseRow;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Trains one network on the observations before some instant. Cases follow each other in lanes that run side by side. */
final class Optimiser {
    /** With the next: Adam's rates. They are high, since training has only some hundreds of steps. */
    private static final double LEARNING_RATE = 0.015;

    private static final double HEAD_RATE = 0.004;

    /** Over the number of steps: without it, a small log is learned by heart. */
    private static final double WEIGHT_DECAY = 40;

    /** Decay grows as the log shrinks, and unbounded would wipe out the weights on a tiny one. */
    private static final double MOST_DECAY = 0.003;

    /** So that the network also knows what to say without one. */
    private static final double ATTRIBUTE_HIDDEN = 0.3;

    /** In updates. Validation follows each round, and would otherwise cost more than the learning. */
    private static final int SHORTEST_ROUND = 20;
    /** No step of a case beyond this is trained on. */
    static final int LONGEST_SEQUENCE = 200;

    /** With the next two: more lanes steady the gradient, but make every update dearer. */
    private static final int FEWEST_LANES = 64;

    private static final int MOST_LANES = 192;
    private static final int STEPS_FOR_A_LANE = 150;

    private record Place(List<Observation> observations, double importance) {}

    private final Dl4jMemory.Shape shape;
    private final int firstAttribute;
    private final ToDoubleFunction<Observation> weight;
    private final List<StepDataset.OfCase> cases;
    private final double[] importances;
    private final double[] cumulative;
    private final double totalWeight;
    private final int lanes;
    private final int length;
    private final Likelihood likelihood;
    private final OutputLayers heads;
    private final Dl4jMemory network;
    private final SplittableRandom random;
    private final float[] average;
    private final List<Place> places = new ArrayList<>();
    private final float[] steps;
    private double rate;

    /** @param chances by situation @param weight zero for an observation that it must not see */
    Optimiser(
            StepDataset dataset,
            Dl4jMemory.Shape shape,
            int firstAttribute,
            float[][] chances,
            ToDoubleFunction<Observation> weight,
            long seed) {
        this.shape = shape;
        this.firstAttribute = firstAttribute;
        this.weight = weight;
        double[] ofAll = SideBySide.numbers(dataset.cases(), this::importance);
        cases = IntStream.range(0, ofAll.length)
                .filter(c -> ofAll[c] > 0)
                .mapToObj(dataset.cases()::get)
                .toList();
        importances = Arrays.stream(ofAll).filter(importance -> importance > 0).toArray();
        cumulative = importances.clone();
        totalWeight = dataset.observations().stream().mapToDouble(weight).sum()
                / Arrays.stream(importances).max().orElseThrow();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        int[] lengths = dataset.cases().stream()
                .mapToInt(ofCase -> ofCase.steps().size())
                .sorted()
                .toArray();
        int size = Arrays.stream(lengths).sum();
        lanes = Math.max(FEWEST_LANES, Math.min(MOST_LANES, size / STEPS_FOR_A_LANE));
        length = shape.window()
                * Math.max(
                        SHORTEST_ROUND, Math.min(LONGEST_SEQUENCE, lengths[lengths.length - 1]) / shape.window() + 1);
        likelihood = new Likelihood(chances);
        heads = new OutputLayers(dataset.outputs(), shape.features());
        network =
                new Dl4jMemory(shape, Math.min(MOST_DECAY, WEIGHT_DECAY / size), new OutsideLoss(this::gradient), seed);
        random = new SplittableRandom(seed);
        average = network.parameters();
        steps = new float[lanes * length * shape.inputs()];
    }

    int stepsInARound() {
        return length / shape.window();
    }

    /** @param pace the share of the full learning rate */
    Checkpoint round(double pace) {
        if (Thread.interrupted()) {
            throw new CancellationException("Training was cancelled");
        }
        Arrays.fill(steps, 0);
        float[] arrivals = new float[lanes * length];
        float[] labels = new float[lanes * length];
        places.clear();
        for (int lane = 0; lane < lanes; lane++) {
            fill(lane, arrivals, labels);
        }
        rate = pace * HEAD_RATE;
        network.fit(lanes, steps, arrivals, labels, pace * LEARNING_RATE);
        float[] latest = network.parameters();
        network.setParameters(average);
        Checkpoint checkpoint = new Checkpoint(average.clone(), network.weights(), heads.averaged());
        network.setParameters(latest);
        return checkpoint;
    }

    private void fill(int lane, float[] arrivals, float[] labels) {
        for (int time = 0; time < length; ) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
            int drawn = found < 0 ? -found - 1 : found;
            StepDataset.OfCase ofCase = cases.get(drawn);
            long hiding = random.nextLong();
            arrivals[lane + lanes * time] = 1;
            for (int step = 0; step < ofCase.steps().size() && time < length; step++, time++) {
                SparseRow row = ofCase.steps().get(step);
                for (int entry = 0; entry < row.size(); entry++) {
                    int input = row.position(entry);
                    boolean hidden =
                            input >= firstAttribute && new SplitMix(hiding + input).nextDouble() < ATTRIBUTE_HIDDEN;
                    steps[lane + lanes * (input + shape.inputs() * time)] = hidden ? 0 : row.value(entry);
                }
                labels[lane + lanes * time] = places.size();
                places.add(new Place(ofCase.observations().get(step), importances[drawn]));
            }
        }
    }

    /** A case is drawn as often as its weightiest observation deserves. */
    private double importance(StepDataset.OfCase ofCase) {
        return ofCase.all().mapToDouble(weight).max().orElse(0);
    }

    private float[] gradient(float[] labels, float[] features) {
        int width = shape.features();
        float[] gradient = new float[features.length];
        float[] state = new float[width];
        float[] ofState = new float[width];
        Likelihood.Tilt tilt = heads.answers().tilt(state);
        double batchWeight = 0;
        for (int row = 0; row < labels.length; row++) {
            Place place = places.get((int) labels[row]);
            System.arraycopy(features, row * width, state, 0, width);
            Arrays.fill(ofState, 0);
            for (Observation observation : place.observations()) {
                double own = weight.applyAsDouble(observation) / place.importance();
                if (own > 0) {
                    batchWeight += own;
                    learn(observation, own, tilt, state, ofState);
                }
            }
            System.arraycopy(ofState, 0, gradient, row * width, width);
        }
        heads.update(rate, batchWeight / totalWeight);
        float[] latest = network.parameters();
        for (int i = 0; i < average.length; i++) {
            average[i] += OutputLayers.AVERAGING * (latest[i] - average[i]);
        }
        return gradient;
    }

    private void learn(Observation observation, double own, Likelihood.Tilt tilt, float[] state, float[] ofState) {
        likelihood.of(
                observation,
                tilt,
                (term, share, expected, seen) -> heads.addGradient(
                        term.situation().head(), state, term.asked(), own * share, expected, seen, ofState));
    }
}
