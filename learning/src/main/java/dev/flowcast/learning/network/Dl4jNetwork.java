package dev.flowcast.learning.network;

import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Window;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.deeplearning4j.nn.conf.ComputationGraphConfiguration;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.graph.MergeVertex;
import org.deeplearning4j.nn.conf.layers.EmbeddingSequenceLayer;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.conf.layers.recurrent.LastTimeStep;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.util.ModelSerializer;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/** One network in DL4J, and the way between its arrays and ours. */
final class Dl4jNetwork {
    private static final String EMBEDDING = "embedding";
    private static final List<String> LAYERS = List.of("lower", "upper");
    private static final String OUTPUT = "output";

    private final NetworkShape shape;
    private final ComputationGraph graph;

    Dl4jNetwork(NetworkShape shape, long seed) {
        this.shape = shape;
        graph = new ComputationGraph(configuration(shape));
        graph.init();
        initialise(new SplittableRandom(seed));
    }

    private static ComputationGraphConfiguration configuration(NetworkShape shape) {
        boolean point = shape.outputs() == 1;
        return new NeuralNetConfiguration.Builder()
                .dataType(DataType.FLOAT)
                .seed(0)
                .updater(new Adam())
                .graphBuilder()
                .addInputs("activities", "features")
                .addLayer(
                        EMBEDDING,
                        new EmbeddingSequenceLayer.Builder()
                                .nIn(shape.activities() + 1)
                                .nOut(shape.embeddingWidth())
                                .inputLength(shape.steps())
                                .activation(Activation.IDENTITY)
                                .build(),
                        "activities")
                .addVertex("steps", new MergeVertex(), EMBEDDING, "features")
                .addLayer(LAYERS.get(0), lstm(shape.embeddingWidth() + shape.featuresPerStep(), shape), "steps")
                .addLayer(LAYERS.get(1), new LastTimeStep(lstm(shape.width(), shape)), LAYERS.get(0))
                .addLayer(
                        OUTPUT,
                        new OutputLayer.Builder(point ? LossFunction.L1 : LossFunction.MCXENT)
                                .nIn(shape.width())
                                .nOut(shape.outputs())
                                .activation(point ? Activation.IDENTITY : Activation.SOFTMAX)
                                .build(),
                        LAYERS.get(1))
                .setOutputs(OUTPUT)
                .build();
    }

    private static LSTM lstm(int inputs, NetworkShape shape) {
        return new LSTM.Builder()
                .nIn(inputs)
                .nOut(shape.width())
                .activation(Activation.TANH)
                .build();
    }

    /** ND4J's generator is shared between threads, so weights drawn from it would not repeat. */
    private void initialise(SplittableRandom random) {
        fill(parameter(EMBEDDING, "W"), 0.7, random);
        for (String layer : LAYERS) {
            fill(parameter(layer, "W"), 1.2 / Math.sqrt(parameter(layer, "W").rows()), random);
            fill(parameter(layer, "RW"), 0.5 / Math.sqrt(shape.width()), random);
        }
        // Near zero, so that training starts from the observed distribution.
        fill(parameter(OUTPUT, "W"), 0.01, random);
    }

    static void fill(INDArray matrix, double spread, SplittableRandom random) {
        float[] values = new float[(int) matrix.length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (spread * random.nextGaussian());
        }
        matrix.assign(Nd4j.create(values, matrix.shape(), 'c'));
    }

    private INDArray parameter(String layer, String name) {
        return graph.getLayer(layer).getParam(name);
    }

    void fit(List<Window> windows, float[] labels, double learningRate) {
        graph.setLearningRate(learningRate);
        INDArray[] inputs = inputs(windows);
        try (INDArray wanted = Nd4j.create(labels, new long[] {windows.size(), shape.outputs()}, 'c');
                INDArray activities = inputs[0];
                INDArray features = inputs[1]) {
            graph.fit(new INDArray[] {activities, features}, new INDArray[] {wanted});
        }
    }

    /** Activities as [window, step] and features as [window, feature, step]. */
    static INDArray[] inputs(List<Window> windows) {
        int size = windows.size();
        int steps = windows.get(0).tokens().length;
        int width = windows.get(0).featuresPerStep();
        float[] tokens = new float[size * steps];
        float[] features = new float[size * width * steps];
        for (int i = 0; i < size; i++) {
            Window window = windows.get(i);
            for (int step = 0; step < steps; step++) {
                tokens[i * steps + step] = window.tokens()[step];
                for (int feature = 0; feature < width; feature++) {
                    features[(i * width + feature) * steps + step] = window.features()[step * width + feature];
                }
            }
        }
        return new INDArray[] {
            Nd4j.create(tokens, new long[] {size, steps}, 'c'),
            Nd4j.create(features, new long[] {size, width, steps}, 'c')
        };
    }

    /** Row by row, in one copy: ND4J's own conversions fetch each number alone. */
    static float[] values(INDArray array) {
        float[] values = new float[(int) array.length()];
        INDArray copy = array.dup('c');
        copy.data().asNioFloat().get(values);
        Reference.reachabilityFence(copy);
        return values;
    }

    /** {@link Nd4j#create} would copy value by value. */
    static INDArray array(float[] values, long[] shape, char order) {
        INDArray array = Nd4j.createUninitialized(DataType.FLOAT, shape, order);
        array.data().asNioFloat().put(values);
        return array;
    }

    float[] parameters() {
        return values(graph.params());
    }

    void setParameters(float[] values) {
        graph.params().assign(Nd4j.create(values, graph.params().shape(), 'c'));
    }

    LstmWeights weights() {
        List<LstmWeights.Layer> layers = new ArrayList<>();
        for (String layer : LAYERS) {
            layers.add(layer(
                    layer,
                    Nd4j.vstack(
                            parameter(layer, "W").dup('c'),
                            parameter(layer, "RW").dup('c'))));
        }
        return new LstmWeights(
                shape.steps(),
                shape.featuresPerStep(),
                shape.inputs(),
                parameter(EMBEDDING, "W").toFloatMatrix(),
                layers,
                layer(OUTPUT, parameter(OUTPUT, "W")));
    }

    private LstmWeights.Layer layer(String name, INDArray matrix) {
        return new LstmWeights.Layer(
                matrix.dup('c').data().asFloat(),
                parameter(name, "b").dup().data().asFloat());
    }

    /** DL4J's own format: a zip of the configuration as JSON and the weights as raw numbers. */
    byte[] archive() {
        return archive(graph);
    }

    static byte[] archive(ComputationGraph graph) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ModelSerializer.writeModel(graph, bytes, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
