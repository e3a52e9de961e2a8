package dev.flowcast.learning.network;

import java.util.function.BinaryOperator;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.lossfunctions.ILossFunction;

/** Hands a network's features to output layers that live outside DL4J, and their gradient back. */
public final class OutsideLoss implements ILossFunction {
    private static final long serialVersionUID = 1;

    private final transient BinaryOperator<float[]> gradient;

    /** @param gradient from one label for each row and the features row by row, to the features' gradient */
    public OutsideLoss(BinaryOperator<float[]> gradient) {
        this.gradient = gradient;
    }

    @Override
    public INDArray computeGradient(INDArray labels, INDArray features, IActivation activation, INDArray mask) {
        return Dl4jNetwork.array(
                gradient.apply(Dl4jNetwork.values(labels), Dl4jNetwork.values(features)), features.shape(), 'c');
    }

    /** Training goes by the gradient alone, and is judged elsewhere. */
    @Override
    public double computeScore(
            INDArray labels, INDArray features, IActivation activation, INDArray mask, boolean average) {
        return 0;
    }

    @Override
    public INDArray computeScoreArray(INDArray labels, INDArray features, IActivation activation, INDArray mask) {
        return Nd4j.zeros(labels.rows(), 1);
    }

    @Override
    public Pair<Double, INDArray> computeGradientAndScore(
            INDArray labels, INDArray features, IActivation activation, INDArray mask, boolean average) {
        return new Pair<>(0.0, computeGradient(labels, features, activation, mask));
    }

    @Override
    public String name() {
        return "outside";
    }
}
