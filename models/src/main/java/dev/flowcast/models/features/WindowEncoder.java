package dev.flowcast.models.features;

import dev.flowcast.models.lstm.Window;
import java.util.Arrays;

/** Builds the n-gram for one network: the case's last finished tasks, then the task in question with the load. */
public final class WindowEncoder {
    private final LoadInputs loadInputs;
    private final WeekTime week;
    private final StepInput[] stepInputs;
    private final Window window;

    public WindowEncoder(NetworkInputs inputs, int steps, LoadInputs loadInputs, WeekTime week) {
        this.loadInputs = loadInputs;
        this.week = week;
        stepInputs = inputs.step().toArray(StepInput[]::new);
        window = new Window(steps, inputs.size());
    }

    /** The result is overwritten by the next call. */
    public Window encode(CaseHistory history, int activity, long now, long waited, int[] load) {
        int last = window.tokens().length - 1;
        Arrays.fill(window.tokens(), Window.PADDING);
        Arrays.fill(window.features(), 0);
        for (int back = Math.min(last, history.length()); back > 0; back--) {
            write(history.step(back), last - back);
        }
        write(StepFacts.of(history, activity, now, waited, 0, 1, week), last);
        loadInputs.write(activity, load, window.features(), last * window.featuresPerStep() + stepInputs.length);
        return window;
    }

    private void write(StepFacts step, int position) {
        window.tokens()[position] = step.activity() + 1;
        for (int input = 0; input < stepInputs.length; input++) {
            window.features()[position * window.featuresPerStep() + input] = stepInputs[input].of(step);
        }
    }
}
