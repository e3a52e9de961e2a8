package dev.flowcast.learning.network;

import static java.util.Objects.requireNonNull;

import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.lstm.SparseRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.deeplearning4j.nn.conf.BackpropType;
import org.deeplearning4j.nn.conf.ComputationGraphConfiguration;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.graph.MergeVertex;
import org.deeplearning4j.nn.conf.graph.PreprocessorVertex;
import org.deeplearning4j.nn.conf.layers.ActivationLayer;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.conf.layers.RnnLossLayer;
import org.deeplearning4j.nn.conf.preprocessor.FeedForwardToRnnPreProcessor;
import org.deeplearning4j.nn.conf.preprocessor.RnnToFeedForwardPreProcessor;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.util.ModelSerializer;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.activations.impl.ActivationSigmoid;
import org.nd4j.linalg.activations.impl.ActivationTanH;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.indexing.NDArrayIndex;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.ILossFunction;

/** The summary layer and the LSTM of {@code hybrid} in DL4J, and the way between its arrays and ours. */
public final class Dl4jMemory implements Memory {
    private static final String SUMMARY = "summary";
    private static final String CELL = "cell";
    private static final String FEATURES = "features";

    /** An arrival's weight on the forget and input gates. It shuts both, so cases can follow each other in one sequence. */
    private static final float SHUT = -1000;

    private final ComputationGraph graph;

    /** @param inputs of a step @param units of the LSTM */
    public record Shape(int inputs, int units, int window) {
        public int summary() {
            return units + units / 2;
        }

        public int features() {
            return summary() + units;
        }
    }

    /** The reference that the kernel is checked against. */
    public Dl4jMemory(byte[] archive) {
        try {
            graph = ModelSerializer.restoreComputationGraph(new ByteArrayInputStream(archive), false);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** @param loss null for a network that is only asked or saved, and so must hold none of our classes */
    public Dl4jMemory(Shape shape, double weightDecay, @Nullable ILossFunction loss, long seed) {
        graph = new ComputationGraph(configuration(shape, weightDecay, loss));
        graph.init();
        SplittableRandom random = new SplittableRandom(seed);
        Dl4jNetwork.fill(parameter(SUMMARY, "W"), 0.15, random);
        Dl4jNetwork.fill(parameter(CELL, "W"), 1 / Math.sqrt(shape.summary()), random);
        Dl4jNetwork.fill(parameter(CELL, "RW"), 0.5 / Math.sqrt(shape.units()), random);
        for (int column = 0; column < 4 * shape.units(); column++) {
            parameter(CELL, "W").putScalar(shape.summary(), column, column / shape.units() % 2 == 1 ? SHUT : 0);
        }
    }

    private static ComputationGraphConfiguration configuration(
            Shape shape, double weightDecay, @Nullable ILossFunction loss) {
        Supplier<IActivation> tanh = loss == null ? ActivationTanH::new : KernelActivations.Tanh::new;
        IActivation sigmoid = loss == null ? new ActivationSigmoid() : new KernelActivations.Sigmoid();
        return new NeuralNetConfiguration.Builder()
                .dataType(DataType.FLOAT)
                .seed(0)
                .updater(new Adam())
                .weightDecay(weightDecay, false)
                .graphBuilder()
                .addInputs("steps", "arrivals")
                .addLayer(
                        SUMMARY,
                        new DenseLayer.Builder()
                                .nIn(shape.inputs())
                                .nOut(shape.summary())
                                .activation(tanh.get())
                                .build(),
                        new RnnToFeedForwardPreProcessor(),
                        "steps")
                .addVertex("summaries", new PreprocessorVertex(new FeedForwardToRnnPreProcessor()), SUMMARY)
                .addVertex("told", new MergeVertex(), "summaries", "arrivals")
                .addLayer(
                        CELL,
                        new LSTM.Builder()
                                .nIn(shape.summary() + 1)
                                .nOut(shape.units())
                                .activation(tanh.get())
                                .gateActivationFunction(sigmoid)
                                .build(),
                        "told")
                .addVertex("both", new MergeVertex(), "summaries", CELL)
                .addLayer(
                        FEATURES,
                        loss == null
                                ? new ActivationLayer(Activation.IDENTITY)
                                : new RnnLossLayer.Builder(loss)
                                        .activation(Activation.IDENTITY)
                                        .build(),
                        "both")
                .setOutputs(FEATURES)
                .backpropType(BackpropType.TruncatedBPTT)
                .tBPTTLength(shape.window())
                .build();
    }

    /** Learns from sequences side by side, with one update for each window. Arrays are by lane, then input, then step. */
    public void fit(int lanes, float[] steps, float[] arrivals, float[] labels, double learningRate) {
        long length = labels.length / lanes;
        graph.setLearningRate(learningRate);
        try (INDArray inputs = Dl4jNetwork.array(steps, new long[] {lanes, steps.length / labels.length, length}, 'f');
                INDArray resets = Nd4j.create(arrivals, new long[] {lanes, 1, length}, 'f');
                INDArray wanted = Nd4j.create(labels, new long[] {lanes, 1, length}, 'f')) {
            graph.fit(new INDArray[] {inputs, resets}, new INDArray[] {wanted});
        }
    }

    @Override
    public void advance(SparseRow step, boolean arrival, float[] state) {
        int units = parameter(CELL, "RW").rows();
        float[] inputs = new float[parameter(SUMMARY, "W").rows()];
        for (int entry = 0; entry < step.size(); entry++) {
            inputs[step.position(entry)] += step.value(entry);
        }
        graph.rnnSetPreviousState(
                CELL,
                Map.of(
                        "prevAct",
                                Nd4j.create(
                                        Arrays.copyOfRange(state, state.length - 2 * units, state.length - units),
                                        1,
                                        units),
                        "prevMem",
                                Nd4j.create(Arrays.copyOfRange(state, state.length - units, state.length), 1, units)));
        INDArray features = graph.rnnTimeStep(
                        Nd4j.create(inputs, 1, inputs.length, 1), Nd4j.create(new float[] {arrival ? 1 : 0}, 1, 1, 1))[
                0];
        System.arraycopy(features.dup().data().asFloat(), 0, state, 0, state.length - units);
        System.arraycopy(
                requireNonNull(graph.rnnGetPreviousState(CELL).get("prevMem"))
                        .dup()
                        .data()
                        .asFloat(),
                0,
                state,
                state.length - units,
                units);
    }

    public float[] parameters() {
        return Dl4jNetwork.values(graph.params());
    }

    public void setParameters(float[] values) {
        graph.params().assign(Nd4j.create(values, graph.params().shape(), 'c'));
    }

    public MemoryWeights weights() {
        INDArray told = parameter(CELL, "W")
                .get(NDArrayIndex.interval(0, parameter(CELL, "W").rows() - 1), NDArrayIndex.all());
        return new MemoryWeights(
                layer(SUMMARY, parameter(SUMMARY, "W")),
                layer(CELL, Nd4j.vstack(told.dup('c'), parameter(CELL, "RW").dup('c'))));
    }

    public byte[] archive() {
        return Dl4jNetwork.archive(graph);
    }

    private LstmWeights.Layer layer(String name, INDArray matrix) {
        return new LstmWeights.Layer(Dl4jNetwork.values(matrix), Dl4jNetwork.values(parameter(name, "b")));
    }

    private INDArray parameter(String layer, String name) {
        return graph.getLayer(layer).getParam(name);
    }
}
