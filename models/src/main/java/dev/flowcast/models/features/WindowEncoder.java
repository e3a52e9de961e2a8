package dev.flowcast.models.features;

import dev.flowcast.models.lstm.Window;
import java.util.Arrays;
import java.util.List;

/** Builds the window for one network: the case's last finished tasks, then the task in question with the load. */
public final class WindowEncoder {
    private final List<LoadScale> scales;
    private final int[] roleOfActivity;
    private final double[] roleCapacity;
    private final WeekTime week;
    private final int[] stepInputs;
    private final Window window;
    private boolean outsideTraining;

    /** @param scales one for each activity */
    public WindowEncoder(
            NetworkInputs inputs,
            int steps,
            List<LoadScale> scales,
            int[] roleOfActivity,
            double[] roleCapacity,
            WeekTime week) {
        this.scales = scales;
        this.roleOfActivity = roleOfActivity;
        this.roleCapacity = roleCapacity;
        this.week = week;
        stepInputs = inputs.step().stream().mapToInt(StepInput::ordinal).toArray();
        window = new Window(steps, inputs.size());
    }

    /** The result is overwritten by the next call. */
    public Window encode(CaseHistory history, int activity, long now, long waited, int[] load) {
        int[] tokens = window.tokens();
        float[] features = window.features();
        int width = window.featuresPerStep();
        int last = tokens.length - 1;
        Arrays.fill(tokens, Window.PADDING);
        Arrays.fill(features, 0);
        for (int back = Math.min(last, history.length()); back > 0; back--) {
            CaseHistory.Finished step = history.step(back);
            tokens[last - back] = step.activity() + 1;
            select(step.features(), (last - back) * width);
        }
        tokens[last] = activity + 1;
        select(StepInput.describe(history, activity, now, waited, 0, week), last * width);

        LoadScale scale = scales.get(activity);
        outsideTraining = false;
        for (int position = 0; position < load.length; position++) {
            if (scale.uses(position)) {
                float measure = measure(position, activity, load);
                features[last * width + stepInputs.length + position] = scale.scale(position, measure);
                outsideTraining |= scale.outside(position, measure);
            }
        }
        return window;
    }

    public float measure(int position, int activity, int[] load) {
        return LoadScale.measure(position, load, roleOfActivity[activity], roleCapacity);
    }

    /** Whether the latest window's load had to be held back to the trained range by a wide margin. */
    public boolean outsideTraining() {
        return outsideTraining;
    }

    private void select(float[] values, int offset) {
        for (int input = 0; input < stepInputs.length; input++) {
            window.features()[offset + input] = values[stepInputs[input]];
        }
    }
}
