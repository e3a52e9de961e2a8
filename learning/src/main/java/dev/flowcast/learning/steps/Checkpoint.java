package dev.flowcast.learning.steps;

import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryKernel;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.steps.Head;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The network after some steps of training. For one thread. */
final class Checkpoint {
    private final float[] parameters;
    private final MemoryWeights memory;
    private final List<Head> heads;
    private final HeadAnswers answers;

    /** @param parameters those of {@code memory}, as DL4J lays them out */
    Checkpoint(float[] parameters, MemoryWeights memory, List<Head> heads) {
        this.parameters = parameters;
        this.memory = memory;
        this.heads = heads;
        answers = new HeadAnswers(heads);
    }

    float[] parameters() {
        return parameters;
    }

    MemoryWeights memory() {
        return memory;
    }

    List<Head> heads() {
        return heads;
    }

    /** Hands over each observation of the cases with the state that it is asked in. */
    void forEach(List<StepDataset.OfCase> cases, BiConsumer<Observation, float[]> action) {
        Memory kernel = MemoryKernel.of(memory);
        float[] state = new float[memory.stateSize()];
        for (StepDataset.OfCase ofCase : cases) {
            for (int step = 0; step < ofCase.steps().size(); step++) {
                kernel.advance(ofCase.steps().get(step), step == 0, state);
                ofCase.observations().get(step).forEach(observation -> action.accept(observation, state));
            }
        }
    }

    /** Its answer is valid until the next. */
    Likelihood.Tilt tilt(float[] state) {
        return answers.tilt(state);
    }

    /** The same network, for another thread. */
    Checkpoint twin() {
        return new Checkpoint(parameters, memory, heads);
    }

    /** With each head's answers scaled. */
    Checkpoint trusted(IntToDoubleFunction trust) {
        return new Checkpoint(
                parameters,
                memory,
                IntStream.range(0, heads.size())
                        .mapToObj(head -> OutputLayers.scaled(heads.get(head), trust.applyAsDouble(head)))
                        .toList());
    }
}
