package dev.flowcast.simulator.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes a whole number straight into a buffer, eight digits to a word, with the first in the lowest byte. */
final class NumberBytes {
    /** The room that it needs. It may scribble on what it does not use. */
    static final int LONGEST = 2 * Long.BYTES;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int NINE_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030_3030_3030_3030L;

    private NumberBytes() {}

    /** Returns the position after the number, which must not be negative. */
    static int write(int number, byte[] buffer, int position) {
        if (number >= NINE_DIGITS) {
            int next = write(number / NINE_DIGITS, buffer, position);
            WORD.set(buffer, next, digits(number % NINE_DIGITS) | ZEROS);
            return next + Long.BYTES;
        }
        int length = 1;
        for (int limit = 10; number >= limit; limit *= 10) {
            length++;
        }
        WORD.set(buffer, position, (digits(number) | ZEROS) >>> Byte.SIZE * (Long.BYTES - length));
        return position + length;
    }

    /** Halves the number three times over, dividing all the parts at once by multiplying with a reciprocal. */
    private static long digits(int number) {
        long high = number * 109_951_163L >>> 40;
        long fours = high | number - 10_000 * high << 32;
        long hundreds = fours * 10_486 >>> 20 & 0x7F_0000_007FL;
        long twos = hundreds | fours - 100 * hundreds << 16;
        long tens = twos * 103 >>> 10 & 0x000F_000F_000F_000FL;
        return tens | twos - 10 * tens << 8;
    }
}
