package dev.flowcast.learning.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.models.steps.Head;
import dev.flowcast.models.timing.TimeTable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The hand-written gradients against central differences of the likelihood that training maximises. */
class OutputLayersTest {
    private static final int FEATURES = 6;
    private static final double WEIGHT = 0.7;
    private static final float STEP = 0.01f;
    private static final float[] NONE = {};

    private static final Situation ROUTE = new Situation(0, Situation.Kind.ROUTE, 0, new float[] {0.5f, 0.3f, 0.2f});
    private static final Situation DELAY = new Situation(1, Situation.Kind.DELAY, 1, evenBins());

    private final SplittableRandom random = new SplittableRandom(1);
    private final Likelihood likelihood = new Likelihood(new float[][] {ROUTE.prior(), DELAY.prior()});
    private final OutputLayers layers = new OutputLayers(
            List.of(new StepDataset.Outputs(ROUTE.kind(), 3, 0), new StepDataset.Outputs(DELAY.kind(), 5, Head.LOAD)),
            FEATURES);
    private final float[] state = new float[FEATURES];

    private static float[] evenBins() {
        float[] chances = new float[TimeTable.BINS];
        Arrays.fill(chances, 1f / TimeTable.BINS);
        return chances;
    }

    static Stream<Named<List<Observation.Alternative>>> observations() {
        float[] asked = {0.4f, -0.8f, 0.6f};
        Term ends = new Term(0, ROUTE, 0, new float[] {1}, NONE, NONE);
        Term goesOnUnderLoad = new Term(1, ROUTE, 1, new float[] {1}, NONE, new float[] {1, 2, 0.5f});
        Term waits = new Term(2, DELAY, 20, new float[] {0.3f, 1, 1, 1, 0.6f}, asked, NONE);
        return Stream.of(
                Named.of("a branch", List.of(new Observation.Alternative(1, List.of(goesOnUnderLoad)))),
                Named.of("a time", List.of(new Observation.Alternative(1, List.of(waits)))),
                Named.of(
                        "an open case",
                        List.of(
                                new Observation.Alternative(0.2, List.of(ends)),
                                new Observation.Alternative(1, List.of(goesOnUnderLoad, waits)))));
    }

    @ParameterizedTest
    @MethodSource("observations")
    void theGradientsOfTheWeightsAndTheStateAreTheSlopesOfTheLoss(List<Observation.Alternative> alternatives) {
        Observation observation = new Observation(0, 0, 0, alternatives);
        randomise(state);
        for (int head = 0; head < 2; head++) {
            Arrays.stream(layers.head(head).weights()).forEach(this::randomise);
        }
        float[] ofState = new float[FEATURES];

        likelihood.of(
                observation,
                this::tilt,
                (term, share, expected, seen) -> layers.addGradient(
                        term.situation().head(), state, term.asked(), WEIGHT * share, expected, seen, ofState));

        assertThat(NumberUtils.max(ofState) - NumberUtils.min(ofState)).isGreaterThan(0.05f);
        assertThat(ofState).containsExactly(slopes(observation, state), within(1e-3f));
        for (int head = 0; head < 2; head++) {
            float[][] weights = layers.head(head).weights();
            for (int output = 0; output < weights.length; output++) {
                assertThat(layers.gradient(head).weights()[output])
                        .as("head %d, output %d", head, output)
                        .containsExactly(slopes(observation, weights[output]), within(1e-3f));
            }
        }
    }

    private void randomise(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) random.nextDouble(-0.5, 0.5);
        }
    }

    private float[] tilt(Term term) {
        return layers.answers().tilt(state).of(term);
    }

    private float[] slopes(Observation observation, float[] values) {
        float[] slopes = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            float middle = values[i];
            values[i] = middle + STEP;
            double above = loss(observation);
            values[i] = middle - STEP;
            slopes[i] = (float) ((above - loss(observation)) / (2 * STEP));
            values[i] = middle;
        }
        return slopes;
    }

    private double loss(Observation observation) {
        return -WEIGHT * likelihood.of(observation, this::tilt, Likelihood.Listener.DEAF);
    }
}
