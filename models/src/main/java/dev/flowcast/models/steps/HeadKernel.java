package dev.flowcast.models.steps;

import dev.flowcast.models.lstm.DenseKernel;
import dev.flowcast.models.timing.TimeTable;
import org.jspecify.annotations.Nullable;

/** Gives the same as {@link Head#logits}, for a head that no longer changes. Not thread-safe. */
public final class HeadKernel {
    private final float[] input;
    private final DenseKernel outputs;
    private final @Nullable DenseKernel bins;

    /** @param head with at least one output */
    public HeadKernel(Head head) {
        input = new float[head.weights()[0].length];
        outputs = new DenseKernel(head.weights(), input.length);
        float[][] waves = new float[TimeTable.BINS][outputs.width()];
        for (int wave = 0; head.smooth() && wave < head.weights().length; wave++) {
            for (int bin = 0; bin < waves.length; bin++) {
                waves[bin][wave] = Head.wave(wave)[bin];
            }
        }
        bins = head.smooth() ? new DenseKernel(waves, outputs.width()) : null;
    }

    /** Valid until the next call. */
    public float[] logits(float[] state, float[] asked) {
        System.arraycopy(state, 0, input, 0, input.length - asked.length);
        System.arraycopy(asked, 0, input, input.length - asked.length, asked.length);
        return bins == null ? outputs.apply(input) : bins.apply(outputs.apply(input));
    }
}
