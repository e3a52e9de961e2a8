package dev.flowcast.models.lstm;

import java.util.Arrays;

/** The forward pass of {@link MemoryWeights}, with no allocation. */
public final class MemoryKernel implements Memory {
    private final MemoryWeights weights;
    private final Arithmetic arithmetic;
    private final Arithmetic.Affine toGates;
    private final float[] summary;
    private final float[] inputAndState;
    private final float[] gates;
    private final float[] cell;

    private MemoryKernel(MemoryWeights weights, Arithmetic arithmetic) {
        this.weights = weights;
        this.arithmetic = arithmetic;
        toGates = arithmetic.affine(weights.cell());
        summary = new float[weights.summary().bias().length];
        inputAndState = new float[weights.features()];
        gates = new float[4 * weights.units()];
        cell = new float[weights.units()];
    }

    public static MemoryKernel of(MemoryWeights weights) {
        return new MemoryKernel(weights, Arithmetic.fastest());
    }

    public static MemoryKernel plain(MemoryWeights weights) {
        return new MemoryKernel(weights, new PlainArithmetic());
    }

    @Override
    public void advance(SparseRow step, boolean arrival, float[] state) {
        arithmetic.tanhOfSparse(step, weights.summary(), summary);
        System.arraycopy(summary, 0, state, 0, summary.length);
        if (arrival) {
            Arrays.fill(state, summary.length, state.length, 0);
            return;
        }
        System.arraycopy(state, 0, inputAndState, 0, inputAndState.length);
        System.arraycopy(state, inputAndState.length, cell, 0, cell.length);
        toGates.apply(inputAndState, gates);
        arithmetic.advance(gates, cell, state, summary.length);
        System.arraycopy(cell, 0, state, inputAndState.length, cell.length);
    }
}
