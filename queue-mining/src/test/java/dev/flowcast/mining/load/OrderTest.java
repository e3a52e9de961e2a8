package dev.flowcast.mining.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTest {
    @Test
    void isAStableSortForAnySizeAndRangeOfKeys() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 300; trial++) {
            int dropped = trial % Long.SIZE;
            long[] keys =
                    random.longs(random.nextInt(200)).map(key -> key >> dropped).toArray();
            assertThat(Order.by(keys))
                    .isEqualTo(IntStream.range(0, keys.length)
                            .boxed()
                            .sorted(Comparator.comparingLong(position -> keys[position]))
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
    }
}
