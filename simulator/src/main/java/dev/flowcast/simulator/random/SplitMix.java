package dev.flowcast.simulator.random;

import java.util.random.RandomGenerator;

/** The SplitMix64 generator. Its state is one word, so every task can afford a stream of its own. */
public final class SplitMix implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public SplitMix(long seed) {
        state = seed;
    }

    /** The seed of the sub-stream that the key names. */
    public static long combine(long seed, long key) {
        return mix(seed ^ scrambled(key));
    }

    /** The first number of the stream with this seed. */
    public static long scrambled(long seed) {
        return mix(seed + GOLDEN_GAMMA);
    }

    public static long combine(long seed, String key) {
        long hash = seed;
        for (int i = 0; i < key.length(); i++) {
            hash = combine(hash, key.charAt(i));
        }
        return hash;
    }

    /** Well-mixed bits as a number from 0 up to 1. */
    public static double unit(long bits) {
        return (bits >>> 11) * 0x1.0p-53;
    }

    /** An index below {@code count}, drawn in proportion to the weights; evenly if they are all zero. */
    public static int pick(double[] weights, int count, RandomGenerator random) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += weights[i];
        }
        if (total <= 0) {
            return (int) (random.nextDouble() * count);
        }
        double left = random.nextDouble() * total;
        int chosen = 0;
        for (int i = 0; i < count && left >= 0; i++) {
            if (weights[i] > 0) {
                chosen = i;
                left -= weights[i];
            }
        }
        return chosen;
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    @Override
    public double nextDouble() {
        return unit(nextLong());
    }

    /** By the polar method: the JDK's default gives other numbers in other versions. */
    @Override
    public double nextGaussian() {
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square > 0) {
                return x * Math.sqrt(-2 * Math.log(square) / square);
            }
        }
    }

    @Override
    public double nextExponential() {
        return -Math.log(1 - nextDouble());
    }

    /** In two steps, each small enough for the quick compiler to inline. */
    public static long mix(long value) {
        long bits = stirred(stirred(value, 30) * 0xbf58476d1ce4e5b9L, 27) * 0x94d049bb133111ebL;
        return stirred(bits, 31);
    }

    private static long stirred(long bits, int shift) {
        return bits ^ bits >>> shift;
    }
}
