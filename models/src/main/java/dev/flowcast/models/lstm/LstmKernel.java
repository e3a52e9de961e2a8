package dev.flowcast.models.lstm;

import java.util.Arrays;

/** The forward pass of {@link LstmWeights}, with no allocation. */
public final class LstmKernel implements Predictor {
    private final LstmWeights weights;
    private final Arithmetic arithmetic;
    private final RunningLayer[] layers;
    private final float[][] embedded;
    private final Arithmetic.Affine toOutput;
    private final float[] output;

    private LstmKernel(LstmWeights weights, Arithmetic arithmetic) {
        this.weights = weights;
        this.arithmetic = arithmetic;
        layers = weights.layers().stream().map(RunningLayer::new).toArray(RunningLayer[]::new);
        embedded = new float[weights.steps()][weights.embedding()[0].length + weights.featuresPerStep()];
        toOutput = arithmetic.affine(weights.output());
        output = new float[weights.output().bias().length];
        float[][] inputs = embed(new Window(weights.steps(), weights.featuresPerStep()), 0);
        for (RunningLayer layer : layers) {
            inputs = layer.rememberPadding(inputs);
        }
    }

    public static LstmKernel of(LstmWeights weights) {
        return new LstmKernel(weights, Arithmetic.fastest());
    }

    public static LstmKernel plain(LstmWeights weights) {
        return new LstmKernel(weights, new PlainArithmetic());
    }

    @Override
    public float[] predict(Window window) {
        int last = weights.steps() - 1;
        int padding = 0;
        while (padding < last && window.tokens()[padding] == Window.PADDING) {
            padding++;
        }
        float[][] inputs = embed(window, padding);
        for (RunningLayer layer : layers) {
            inputs = layer.run(inputs, padding);
        }
        toOutput.apply(inputs[last], output);
        return output;
    }

    private float[][] embed(Window window, int first) {
        int features = weights.featuresPerStep();
        for (int step = first; step < embedded.length; step++) {
            float[] vector = weights.embedding()[window.tokens()[step]];
            System.arraycopy(vector, 0, embedded[step], 0, vector.length);
            System.arraycopy(window.features(), step * features, embedded[step], vector.length, features);
        }
        return embedded;
    }

    /** Runs over all steps before the next layer does, so that its weights stay in the first-level cache. */
    private final class RunningLayer {
        private final Arithmetic.Affine toGates;
        private final int units;
        private final float[] inputAndState;
        private final float[] gates;
        private final float[] cell;
        private final float[][] states;
        // Padding always leads to the same state, so it is worked out once.
        private final float[][] cellAfterPadding;
        private final float[][] stateAfterPadding;

        RunningLayer(LstmWeights.Layer layer) {
            toGates = arithmetic.affine(layer);
            gates = new float[layer.bias().length];
            units = gates.length / 4;
            inputAndState = new float[layer.rows()];
            cell = new float[units];
            states = new float[weights.steps()][units];
            cellAfterPadding = new float[weights.steps() + 1][units];
            stateAfterPadding = new float[weights.steps() + 1][units];
        }

        float[][] rememberPadding(float[][] inputs) {
            for (int step = 0; step < inputs.length; step++) {
                step(inputs[step], states[step]);
                cellAfterPadding[step + 1] = Arrays.copyOf(cell, units);
                stateAfterPadding[step + 1] = Arrays.copyOf(states[step], units);
            }
            return states;
        }

        float[][] run(float[][] inputs, int padding) {
            System.arraycopy(cellAfterPadding[padding], 0, cell, 0, units);
            System.arraycopy(stateAfterPadding[padding], 0, inputAndState, inputAndState.length - units, units);
            for (int step = padding; step < inputs.length; step++) {
                step(inputs[step], states[step]);
            }
            return states;
        }

        private void step(float[] input, float[] state) {
            System.arraycopy(input, 0, inputAndState, 0, input.length);
            toGates.apply(inputAndState, gates);
            arithmetic.advance(gates, cell, inputAndState, input.length);
            System.arraycopy(inputAndState, input.length, state, 0, units);
        }
    }
}
