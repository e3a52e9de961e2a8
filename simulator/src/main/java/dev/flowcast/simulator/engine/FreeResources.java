package dev.flowcast.simulator.engine;

/** The resources that could take a task now, as a bit set. A mask is another such set, in words of 64 bits. */
final class FreeResources {
    static final int NONE = -1;

    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
    private static final long TOP_OF_EACH_BYTE = EACH_BYTE << 7;

    /** For a byte and a rank, where that one of its set bits is. */
    private static final byte[] PLACE_IN_BYTE = new byte[256 * Byte.SIZE];

    static {
        for (int bits = 0; bits < 256; bits++) {
            for (int place = 0, rank = 0; place < Byte.SIZE; rank += bits >> place++ & 1) {
                PLACE_IN_BYTE[bits * Byte.SIZE + rank] = (byte) place;
            }
        }
    }

    private final long[] words;

    // Scratch space for a pick.
    private final long[] countsOfWord;
    private final int[] listed;
    private final long[] weightBefore;

    FreeResources(int resources) {
        words = new long[(resources + 63) / 64];
        countsOfWord = new long[words.length];
        listed = new int[resources];
        weightBefore = new long[resources];
    }

    void add(int resource) {
        words[resource >> 6] |= 1L << resource;
    }

    void remove(int resource) {
        words[resource >> 6] &= ~(1L << resource);
    }

    boolean has(int resource) {
        return (words[resource >> 6] & 1L << resource) != 0;
    }

    /** Fills in the free resources among those of the mask, in order, and says how many there are. */
    int list(long[] mask, int[] into) {
        int count = 0;
        for (int word = 0; word < mask.length; word++) {
            for (long bits = mask[word] & words[word]; bits != 0; bits &= bits - 1) {
                into[count++] = word * 64 + Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    boolean any(long[] mask) {
        long bits = 0;
        for (int word = 0; word < mask.length; word++) {
            bits |= mask[word] & words[word];
        }
        return bits != 0;
    }

    /** The resource that lies this far along the {@link #list}, found without listing the others; or {@link #NONE}. */
    int pick(long[] mask, double share) {
        long[] free = words;
        long[] counts = countsOfWord;
        int count = 0;
        for (int word = 0; word < mask.length; word++) {
            long bits = mask[word] & free[word];
            long running = bits == 0 ? 0 : runningCounts(bits);
            counts[word] = running;
            count += (int) (running >>> 56);
        }
        if (count == 0) {
            return NONE;
        }
        int rank = (int) (share * count);
        int word = 0;
        while (rank >= counts[word] >>> 56) {
            rank -= (int) (counts[word++] >>> 56);
        }
        // The bytes before the one that holds it are those whose running count is at most its rank.
        long passed = ((rank * EACH_BYTE | TOP_OF_EACH_BYTE) - counts[word] & TOP_OF_EACH_BYTE) >>> 7;
        int shift = (int) (passed * EACH_BYTE >>> 56) * Byte.SIZE;
        rank -= (int) (counts[word] << Byte.SIZE >>> shift) & 0xFF;
        int bits = (int) ((mask[word] & free[word]) >>> shift) & 0xFF;
        return word * 64 + shift + PLACE_IN_BYTE[bits * Byte.SIZE + rank];
    }

    /** The same as drawing from the {@link #list} in proportion to the weights, which are by resource. */
    int pick(long[] mask, double[] weights, double share) {
        int count = 0;
        double total = 0;
        for (int word = 0; word < mask.length; word++) {
            for (long bits = mask[word] & words[word]; bits != 0; bits &= bits - 1) {
                int resource = word * 64 + Long.numberOfTrailingZeros(bits);
                weightBefore[count] = Double.doubleToRawLongBits(total);
                listed[count++] = resource;
                total += weights[resource];
            }
        }
        if (total <= 0) {
            return pick(mask, share);
        }
        // Positive numbers are in the order of their bits, which can be halved without a branch to mispredict.
        long reached = Double.doubleToRawLongBits(Math.min(share * total, Math.nextDown(total)));
        int position = 0;
        for (int left = count; left > 1; left -= left >> 1) {
            position += left >> 1 & (int) ~(reached - weightBefore[position + (left >> 1)] >> 63);
        }
        return listed[position];
    }

    /** In each byte, the number of set bits up to and including that byte. */
    private static long runningCounts(long bits) {
        long pairs = bits - (bits >>> 1 & 0x55 * EACH_BYTE);
        long nibbles = (pairs & 0x33 * EACH_BYTE) + (pairs >>> 2 & 0x33 * EACH_BYTE);
        return (nibbles + (nibbles >>> 4) & 0x0F * EACH_BYTE) * EACH_BYTE;
    }
}
