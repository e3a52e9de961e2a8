package dev.flowcast.learning.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.models.timing.LoadEffect;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadFitTest {
    private static final int CHOICES = 8000;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aBranchThatIsRareButUsualAtTheHighestLoadsGetsItsTrueOdds(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] load =
                random.doubles(CHOICES).map(rank -> rank < 0.985 ? 0 : 1).toArray();
        int[] taken = Arrays.stream(load)
                .mapToInt(busy -> random.nextDouble() < (busy == 1 ? 0.6 : 0.005) ? 1 : 0)
                .toArray();

        List<LoadEffect> effects = fit(taken, new double[CHOICES], random).curves(0, load);

        double trueRise = Math.log((0.6 / 0.4) / (0.005 / 0.995));
        assertThat(rise(effects.get(1)) - rise(effects.get(0))).isCloseTo(trueRise, within(0.7));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anEffectThatOnlyAFewBusySpellsShowIsFound(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] load = each(i -> random.nextDouble() * (i * 20 / CHOICES % 5 == 1 ? 3 : 0.1));

        assertThat(proven(load, i -> 0.2 + 0.1 * load[i], new double[CHOICES], random))
                .contains(0);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aSingleChangeOfTheProcessIsNotPutDownToALoadThatChangedWithIt(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] load = each(i -> (i < CHOICES / 3 ? 0 : 2) + random.nextDouble(0.5));

        assertThat(proven(load, i -> i < CHOICES / 3 ? 0.2 : 0.5, new double[CHOICES], random))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theQueueBehindAHardCaseIsNotWhatSendsItElsewhere(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] ownTask = each(i -> random.nextDouble(3));
        double[] load = each(i -> ownTask[i] + random.nextDouble(2));
        IntToDoubleFunction chance = i -> 0.2 + 0.1 * ownTask[i];

        assertThat(proven(load, chance, ownTask, random)).isEmpty();
        assertThat(proven(load, chance, new double[CHOICES], random)).contains(0);
    }

    private static Optional<Integer> proven(
            double[] load, IntToDoubleFunction chance, double[] ownTask, SplittableRandom random) {
        int[] taken = IntStream.range(0, CHOICES)
                .map(i -> random.nextDouble() < chance.applyAsDouble(i) ? 1 : 0)
                .toArray();
        return fit(taken, ownTask, random).provenLoad(Map.of(0, load));
    }

    private static LoadFit fit(int[] taken, double[] ownTask, SplittableRandom random) {
        return new LoadFit(
                new RouteResponse(2, new int[CHOICES], taken),
                random.doubles(CHOICES).toArray(),
                ownTask);
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, CHOICES).mapToDouble(value).toArray();
    }

    private static double rise(LoadEffect effect) {
        return effect.logFactor(1) - effect.logFactor(0);
    }
}
