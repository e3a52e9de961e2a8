package dev.flowcast.models.steps;

import static java.util.Objects.requireNonNull;

import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.CaseMemory;
import dev.flowcast.models.features.LoadInputs;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.lstm.EachValue;
import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.lstm.SparseRow;
import dev.flowcast.models.timing.Network;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.TimeNetwork;
import dev.flowcast.models.timing.TimeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks a {@link StepNetwork}, on one thread. Each task that a case has finished costs one step of the LSTM. */
public final class StepPredictor implements Network {
    private static final float[] NOTHING = {};

    /** Bounds the cache where nearly every case has attributes of its own. */
    private static final int MOST_ENCODED = 10_000;

    private final StepNetwork network;
    private final @Nullable Memory memory;
    private final WeekTime week;
    private final SparseRow step = new SparseRow();
    private final Function<CaseHistory, CaseMemory> fresh;

    /** Cases draw their attributes from one sample, so the same few come again and again. */
    private final Map<List<?>, SparseRow> encoded = new HashMap<>();

    /** @param evaluator opens the network's LSTM, if it has one */
    public StepPredictor(StepNetwork network, Function<MemoryWeights, Memory> evaluator, WeekTime week) {
        this.network = network;
        this.week = week;
        MemoryWeights weights = network.memory();
        memory = weights == null ? null : evaluator.apply(weights);
        int stateSize = weights == null ? 0 : weights.stateSize();
        fresh = history ->
                new CaseMemory(attributes(history), network.encoding().slots(), stateSize);
    }

    @Override
    public TimeNetwork delays(TimeModel model, LoadInputs load) {
        return times(network.delays(), load, model.load().get(0).centre().length);
    }

    @Override
    public TimeNetwork work(TimeModel model, LoadInputs load) {
        return times(network.work(), load, model.load().get(0).centre().length);
    }

    private TimeNetwork times(List<Head> heads, LoadInputs loadInputs, int loadWidth) {
        float[] asked = new float[Head.LOAD + loadWidth];
        float[] even = new float[TimeTable.BINS];
        @Nullable HeadKernel[] kernels = new HeadKernel[heads.size()];
        for (int activity = 0; activity < kernels.length; activity++) {
            kernels[activity] = heads.get(activity).isSilent() ? null : new HeadKernel(heads.get(activity));
        }
        return (history, activity, now, waited, load) -> {
            Head.describe(waited, week.intoWeek(now), asked);
            loadInputs.write(activity, load, asked, Head.LOAD);
            HeadKernel kernel = kernels[activity];
            return kernel == null ? even : kernel.logits(state(history), asked);
        };
    }

    @Override
    public BiFunction<CaseHistory, float[], float[]> routes(String gateway) {
        Head head = network.routes().get(gateway);
        if (head == null || head.isSilent()) {
            return (history, usual) -> usual;
        }
        HeadKernel kernel = new HeadKernel(head);
        float[] chances = new float[head.weights().length];
        return (history, usual) -> {
            if (history.length() > network.longestCase()) {
                return usual;
            }
            float[] factors = EachValue.exp(kernel.logits(state(history), NOTHING));
            float total = 0;
            for (int branch = 0; branch < chances.length; branch++) {
                chances[branch] = usual[branch] * factors[branch];
                total += chances[branch];
            }
            for (int branch = 0; branch < chances.length; branch++) {
                chances[branch] /= total;
            }
            return chances;
        };
    }

    private SparseRow attributes(CaseHistory history) {
        List<AttributeInput> inputs = network.encoding().attributes();
        List<@Nullable Object> values = new ArrayList<>(inputs.size());
        for (AttributeInput input : inputs) {
            values.add(history.attributes().get(input.name()));
        }
        if (encoded.size() > MOST_ENCODED) {
            encoded.clear();
        }
        return encoded.computeIfAbsent(values, first -> network.encoding().open(history, 0).attributes);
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
