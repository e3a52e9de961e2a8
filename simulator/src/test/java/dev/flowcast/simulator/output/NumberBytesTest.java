package dev.flowcast.simulator.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumberBytesTest {
    @Test
    void writesWhatToStringWould() {
        SplittableRandom random = new SplittableRandom(11);
        IntStream edges = IntStream.rangeClosed(0, 9)
                .map(power -> (int) Math.pow(10, power))
                .flatMap(round -> IntStream.of(round - 1, round, 2 * round - 1, Integer.MAX_VALUE / round));
        IntStream others = IntStream.range(0, 20_000).map(trial -> random.nextInt() >>> 1 + trial % 31);
        byte[] buffer = new byte[1 + NumberBytes.LONGEST];
        IntStream.concat(edges, others).forEach(number -> {
            int end = NumberBytes.write(number, buffer, 1);
            assertThat(new String(buffer, 1, end - 1, US_ASCII)).isEqualTo(Integer.toString(number));
        });
    }
}
