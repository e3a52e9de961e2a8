package dev.flowcast.learning.steps;

import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryKernel;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.lstm.SparseRow;
import dev.flowcast.models.steps.Head;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
/**
 * The network after some steps of training.
 *
 * @param parameters those of {@code memory}, as DL4J lays them out
 */
record Snapshot(float[] parameters, MemoryWeights memory, List<Head> heads) {
    /** The case's state at each step. */
    static List<float[]> states(Course.OfCase ofCase, Memory kernel, int stateSize) {
        List<float[]> states = new ArrayList<>();
        float[] state = new float[stateSize];
        for (SparseRow step : ofCase.steps()) {
            kernel.advance(step, states.isEmpty(), state);
            states.add(state.clone());
        }
        return states;
    }

    /** Hands over each lesson of the cases with the state that it is asked in. */
    void forEach(List<Course.OfCase> cases, BiConsumer<Lesson, float[]> action) {
        Memory kernel = MemoryKernel.of(memory);
        for (Course.OfCase ofCase : cases) {
            List<float[]> states = states(ofCase, kernel, memory.stateSize());
            ofCase.all().forEach(lesson -> action.accept(lesson, states.get(lesson.step())));
        }
    }

    /** @param withLoad which heads are shown the load */
    Likelihood.Tilt tilt(float[] state, IntPredicate withLoad) {
        return term -> {
            int head = term.situation().head();
            return OutputLayers.tilt(heads.get(head), state, withLoad.test(head) ? term.asked() : withoutLoad(term.asked()), new float[term.situation().prior().length]);
        };
    }

    static float[] withoutLoad(float[] asked) {
        return asked.length == 0 ? asked : Arrays.copyOf(Arrays.copyOf(asked, Head.LOAD), asked.length);
    }

    /** With each head's answers scaled. */
    Snapshot trusted(IntToDoubleFunction trust) {
        return new Snapshot(parameters, memory, IntStream.range(0, heads.size()).mapToObj(head -> OutputLayers.scaled(heads.get(head), trust.applyAsDouble(head))).toList());
    }
}
