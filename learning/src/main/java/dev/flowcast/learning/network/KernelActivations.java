package dev.flowcast.learning.network;

import dev.flowcast.models.lstm.EachValue;
import java.lang.ref.Reference;
import java.nio.FloatBuffer;
import java.util.function.Consumer;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.impl.ActivationSigmoid;
import org.nd4j.linalg.activations.impl.ActivationTanH;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.shape.Shape;

/** DL4J's activations, worked out by our kernel. Its own are slow, since they go value by value. */
final class KernelActivations {
    private KernelActivations() {}

    static final class Tanh extends ActivationTanH {
        private static final long serialVersionUID = 1;

        private final Scratch scratch = new Scratch();

        @Override
        public INDArray getActivation(INDArray sums, boolean training) {
            return scratch.change(sums, EachValue::tanh) ? sums : super.getActivation(sums, training);
        }

        @Override
        public Pair<INDArray, INDArray> backprop(INDArray sums, INDArray errors) {
            return scratch.change(sums, Tanh::slopes)
                    ? new Pair<>(sums.muli(errors), null)
                    : super.backprop(sums, errors);
        }

        private static void slopes(float[] values) {
            EachValue.tanh(values);
            for (int i = 0; i < values.length; i++) {
                values[i] = 1 - values[i] * values[i];
            }
        }
    }

    /** DL4J's LSTM knows a sigmoid by its class, and then finds the slope without asking it. */
    static final class Sigmoid extends ActivationSigmoid {
        private static final long serialVersionUID = 1;

        private final Scratch scratch = new Scratch();

        @Override
        public INDArray getActivation(INDArray sums, boolean training) {
            return scratch.change(sums, EachValue::sigmoid) ? sums : super.getActivation(sums, training);
        }
    }

    private static final class Scratch {
        private float[] values = {};

        /** False unless the array is whole, or some columns of one that is laid out by rows, as a gate's sums are. */
        boolean change(INDArray array, Consumer<float[]> function) {
            boolean whole = Shape.hasDefaultStridesForShape(array);
            if (!whole && (array.rank() != 2 || array.stride(1) != 1)) {
                return false;
            }
            if (values.length != array.length()) {
                values = new float[(int) array.length()];
            }
            int rows = whole ? 1 : array.rows();
            int width = values.length / rows;
            FloatBuffer memory = array.data().asNioFloat().slice();
            for (int row = 0; row < rows; row++) {
                memory.get(row * array.stride(0), values, row * width, width);
            }
            function.accept(values);
            for (int row = 0; row < rows; row++) {
                memory.put(row * array.stride(0), values, row * width, width);
            }
            Reference.reachabilityFence(array);
            return true;
        }
    }
}
