package dev.flowcast.experiments.benchmark;

import dev.flowcast.learning.network.Dl4jPredictor;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.lstm.LstmKernel;
import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One prediction of a trained model's processing network. The window is full, so the kernel can skip nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class PredictionBenchmark {
    @Param("out/model")
    public String model = "";

    @Param({"kernel", "plain", "dl4j"})
    public String inference = "";

    private Predictor predictor = asked -> {
        throw new IllegalStateException("The model has no network");
    };
    private Window window = new Window(1, 1);

    @Setup
    public void open() {
        TrainedModel trained = TrainedModel.load(Path.of(model));
        trained.parts().estimators(trained.process().parameters(), this::open);
    }

    /** The processing network is opened last, and so is the one kept. */
    private Predictor open(LstmWeights weights, byte[] archive) {
        predictor = switch (inference) {
            case "dl4j" -> new Dl4jPredictor(archive);
            case "plain" -> LstmKernel.plain(weights);
            default -> LstmKernel.of(weights);
        };
        window = new Window(weights.steps(), weights.featuresPerStep());
        Arrays.fill(window.tokens(), 1);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < window.features().length; i++) {
            window.features()[i] = (float) random.nextGaussian();
        }
        return predictor;
    }

    @Benchmark
    public float[] predict() {
        return predictor.predict(window);
    }
}
