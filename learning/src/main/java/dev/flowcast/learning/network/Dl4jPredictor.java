package dev.flowcast.learning.network;

import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.util.ModelSerializer;

/** Asks DL4J itself: the reference that the kernel is checked against. */
public final class Dl4jPredictor implements Predictor {
    private final ComputationGraph graph;

    public Dl4jPredictor(byte[] archive) {
        try {
            graph = ModelSerializer.restoreComputationGraph(new ByteArrayInputStream(archive), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a softmax, the logarithms of its chances, which differ from the kernel's output by a constant. */
    @Override
    public float[] predict(Window window) {
        float[] output = graph.outputSingle(Dl4jNetwork.inputs(List.of(window))).toFloatVector();
        if (output.length > 1) {
            for (int i = 0; i < output.length; i++) {
                output[i] = (float) Math.log(output[i]);
            }
        }
        return output;
    }
}
