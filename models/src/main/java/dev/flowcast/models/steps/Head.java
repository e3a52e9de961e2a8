package dev.flowcast.models.steps;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.flowcast.models.features.StepInput;
import dev.flowcast.models.timing.TimeTable;
import java.util.Arrays;

/**
 * The output layer for one question. It reads the case's state, and then what is known only as the question is asked.
 *
 * @param weights one row for each output
 * @param smooth whether the outputs are the sizes of cosine waves over a table's bins. Neighbouring bins then move
 *     together, where free ones would each chase the few examples that fell in them.
 */
public record Head(float[][] weights, boolean smooth) {
    public static final Head SILENT = new Head(new float[0][], true);

    /** What a question about a time adds to the state: the wait so far and the time of day, then the load. */
    public static final int LOAD = 3;

    private static final float[][] WAVES = new float[TimeTable.BINS][TimeTable.BINS];

    static {
        for (int wave = 0; wave < TimeTable.BINS; wave++) {
            for (int bin = 0; bin < TimeTable.BINS; bin++) {
                WAVES[wave][bin] = (float) StrictMath.cos(Math.PI * (wave + 1) * (bin + 0.5) / TimeTable.BINS);
            }
        }
    }

    /** Whether it leaves every chance as it is, so that its case's state need not be worked out. */
    @JsonIgnore
    public boolean isSilent() {
        for (float[] row : weights) {
            for (float weight : row) {
                if (weight != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The array is shared: do not change it. */
    public static float[] wave(int output) {
        return WAVES[output];
    }

    /** Leaves the load at its usual level. */
    public static void describe(long waited, long intoWeek, float[] into) {
        Arrays.fill(into, 0);
        into[0] = StepInput.span(waited);
        into[1] = StepInput.timeOfDay(intoWeek, 0);
        into[2] = StepInput.timeOfDay(intoWeek, 1);
    }
}
