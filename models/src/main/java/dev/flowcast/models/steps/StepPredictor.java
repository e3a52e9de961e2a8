package dev.flowcast.models.steps;

import static java.util.Objects.requireNonNull;

import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.CaseMemory;
import dev.flowcast.models.features.LoadInputs;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.lstm.SparseRow;
import dev.flowcast.models.timing.TimeNetwork;
import dev.flowcast.models.timing.TimeTable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks a {@link StepNetwork}, on one thread. Each task that a case has finished costs one step of the LSTM. */
public final class StepPredictor {
    private static final float[] NOTHING = {};

    private final StepNetwork network;
    private final @Nullable Memory memory;
    private final WeekTime week;
    private final Map<Head, HeadKernel> kernels = new IdentityHashMap<>();
    private final SparseRow step = new SparseRow();
    private final Function<CaseHistory, CaseMemory> fresh;

    /** @param evaluator opens the network's LSTM, if it has one */
    public StepPredictor(StepNetwork network, Function<MemoryWeights, Memory> evaluator, WeekTime week) {
        this.network = network;
        this.week = week;
        MemoryWeights weights = network.memory();
        memory = weights == null ? null : evaluator.apply(weights);
        fresh = history -> network.encoding().open(history, weights == null ? 0 : weights.stateSize());
    }

    /** @param heads by activity */
    public TimeNetwork times(List<Head> heads, LoadInputs loadInputs, int loadWidth) {
        float[] asked = new float[Head.LOAD + loadWidth];
        float[] even = new float[TimeTable.BINS];
        return (history, activity, now, waited, load) -> {
            Head.describe(waited, week.intoWeek(now), asked);
            loadInputs.write(activity, load, asked, Head.LOAD);
            Head head = heads.get(activity);
            return head.weights().length == 0
                    ? even
                    : kernels.computeIfAbsent(head, HeadKernel::new).logits(state(history), asked);
        };
    }

    /** The gateway's chances for this case, given those for any case after the same activity. */
    public float[] reweighted(String gateway, CaseHistory history, float[] usual) {
        Head head = network.routes().get(gateway);
        if (head == null || head.weights().length == 0 || history.length() > network.longestCase()) {
            return usual;
        }
        float[] chances = new float[usual.length];
        float[] logits = kernels.computeIfAbsent(head, HeadKernel::new).logits(state(history), NOTHING);
        float total = 0;
        for (int branch = 0; branch < chances.length; branch++) {
            chances[branch] = usual[branch] * (float) Math.exp(logits[branch]);
            total += chances[branch];
        }
        for (int branch = 0; branch < chances.length; branch++) {
            chances[branch] /= total;
        }
        return chances;
    }

    private float[] state(CaseHistory history) {
        CaseMemory own = history.memory(fresh);
        while (own.tasksTold < history.length()) {
            network.encoding().next(history, own, week, step);
            requireNonNull(memory).advance(step, own.tasksTold == 0, own.state);
        }
        return own.state;
    }
}
