package dev.flowcast.learning.steps;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Works through a range in parts, on all cores. The parts are the same on any machine, and so are their sums. */
final class SideBySide {
    private static final int PARTS = 8;

    private SideBySide() {}

    /** @param part from the first position of a part, and the one after its last, to its result */
    static <T> List<T> over(int size, BiFunction<Integer, Integer, T> part) {
        return IntStream.range(0, PARTS)
                .parallel()
                .mapToObj(index ->
                        part.apply((int) ((long) size * index / PARTS), (int) ((long) size * (index + 1) / PARTS)))
                .toList();
    }
}
