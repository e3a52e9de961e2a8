package dev.flowcast.learning.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nd4j.linalg.indexing.NDArrayIndex.all;
import static org.nd4j.linalg.indexing.NDArrayIndex.interval;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.activations.impl.ActivationSigmoid;
import org.nd4j.linalg.activations.impl.ActivationTanH;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

class KernelActivationsTest {
    static Stream<Arguments> layouts() {
        return Stream.of('c', 'f')
                .flatMap(order -> Stream.<Named<UnaryOperator<INDArray>>>of(
                                Named.of("whole", sums -> sums),
                                Named.of("some columns", sums -> sums.get(all(), interval(5, 24))),
                                Named.of("some rows", sums -> sums.get(interval(2, 5), all())),
                                Named.of("one row", sums -> sums.get(interval(3, 4), interval(5, 24))))
                        .map(part -> Arguments.of(order, part)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void theyChangeThePartThatDl4jWouldAndAsItWould(char order, UnaryOperator<INDArray> part) {
        assertThat(activated(new KernelActivations.Tanh(), order, part))
                .containsExactly(activated(new ActivationTanH(), order, part), within(1e-5f));
        assertThat(activated(new KernelActivations.Sigmoid(), order, part))
                .containsExactly(activated(new ActivationSigmoid(), order, part), within(1e-5f));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void errorsPassBackAsInDl4j(char order, UnaryOperator<INDArray> part) {
        assertThat(passedBack(new KernelActivations.Tanh(), order, part))
                .containsExactly(passedBack(new ActivationTanH(), order, part), within(1e-4f));
    }

    private static float[] activated(IActivation function, char order, UnaryOperator<INDArray> part) {
        INDArray sums = random(order, 1);
        function.getActivation(part.apply(sums), true);
        return Dl4jNetwork.values(sums);
    }

    private static float[] passedBack(IActivation function, char order, UnaryOperator<INDArray> part) {
        return Dl4jNetwork.values(function.backprop(part.apply(random(order, 1)), part.apply(random('c', 2)))
                .getFirst());
    }

    private static INDArray random(char order, long seed) {
        INDArray array = Nd4j.create(DataType.FLOAT, new long[] {7, 30}, order);
        Dl4jNetwork.fill(array, 4, new SplittableRandom(seed));
        return array;
    }
}
