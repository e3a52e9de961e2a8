package dev.flowcast.models.steps;

import dev.flowcast.models.lstm.DenseKernel;
import dev.flowcast.models.timing.TimeTable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks a head as it was when the kernel was made. Not thread-safe. */
public final class HeadKernel {
    private static final Map<Integer, DenseKernel> TO_BINS = new ConcurrentHashMap<>();

    private final float[] input;
    private final DenseKernel outputs;
    private final @Nullable DenseKernel bins;

    /** @param head with at least one output */
    public HeadKernel(Head head) {
        input = new float[head.weights()[0].length];
        outputs = new DenseKernel(head.weights(), input.length);
        bins = head.smooth()
                ? TO_BINS.computeIfAbsent(outputs.width(), HeadKernel::toBins).twin()
                : null;
    }

    /** Outputs beyond a head's own are zero, so heads of one width can share their waves. */
    private static DenseKernel toBins(int outputs) {
        float[][] waves = new float[TimeTable.BINS][outputs];
        for (int wave = 0; wave < Math.min(outputs, TimeTable.BINS); wave++) {
            for (int bin = 0; bin < waves.length; bin++) {
                waves[bin][wave] = Head.wave(wave)[bin];
            }
        }
        return new DenseKernel(waves, outputs);
    }

    /** By how much, as a logarithm, each outcome is likelier than usual. Valid until the next call. */
    public float[] logits(float[] state, float[] asked) {
        System.arraycopy(state, 0, input, 0, input.length - asked.length);
        System.arraycopy(asked, 0, input, input.length - asked.length, asked.length);
        return bins == null ? outputs.apply(input) : bins.apply(outputs.apply(input));
    }
}
