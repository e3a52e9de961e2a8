package dev.flowcast.simulator.output;

import static dev.flowcast.simulator.time.WeeklyPeriod.DAY;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.flowcast.simulator.time.ZoneClock;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;

/** Writes "2025-01-06T09:30:00.000+01:00" straight into a buffer: a formatter would cost more than the simulation. */
final class TimestampBytes {
    static final int LONGEST = 40;

    private static final int REMEMBERED_DAYS = 8;
    private static final VarHandle EIGHT_BYTES = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Two digits for each number below 100, the first in the lower byte. */
    private static final long[] DIGIT_PAIRS = new long[100];

    private static final long COLONS = (long) ':' << 16 | (long) ':' << 40;

    static {
        for (int number = 0; number < 100; number++) {
            DIGIT_PAIRS[number] = '0' + number / 10 | '0' + number % 10 << 8;
        }
    }

    /** A stretch of one day with one offset, and its timestamp with the time left blank. */
    private record Day(long from, long to, long midnight, long[] words, int length) {}

    private final ZoneClock clock;
    private final Day[] days = new Day[REMEMBERED_DAYS];
    private Day day;

    TimestampBytes(ZoneId zone) {
        clock = new ZoneClock(zone);
        day = dayOf(0);
        Arrays.fill(days, day);
    }

    /** Returns the position after the timestamp. */
    int write(long time, byte[] buffer, int position) {
        if (time < day.from || time >= day.to) {
            int slot = (int) (time / DAY) & (REMEMBERED_DAYS - 1);
            if (time < days[slot].from || time >= days[slot].to) {
                days[slot] = dayOf(time);
            }
            day = days[slot];
        }
        // Multiplying by reciprocals, exact over a day's range, spares a slow division under the quick compiler.
        long millis = time - day.midnight;
        int seconds = (int) (millis * 274_877_907L >>> 38);
        int minutes = (int) (seconds * 139_811L >>> 23);
        int hours = minutes * 1093 >>> 16;
        int fraction = (int) millis - seconds * 1000;
        int hundreds = fraction * 41 >>> 12;
        long[] pairs = DIGIT_PAIRS;
        long[] words = day.words;
        long clockTime = pairs[hours] | pairs[minutes - hours * 60] << 24 | pairs[seconds - minutes * 60] << 48 | COLONS;
        long thousandths = '0' + hundreds | pairs[fraction - hundreds * 100] << 8;
        put(buffer, position, words[0]);
        put(buffer, position + 8, words[1] | clockTime << 24);
        put(buffer, position + 16, words[2] | clockTime >>> 40 | thousandths << 32);
        put(buffer, position + 24, words[3]);
        return position + day.length;
    }

    private static void put(byte[] buffer, int position, long word) {
        EIGHT_BYTES.set(buffer, position, word);
    }

    private Day dayOf(long time) {
        ZoneClock.Stretch stretch = clock.at(time);
        int offset = stretch.offsetMillis();
        long epochDay = Math.floorDiv(time + offset, DAY);
        long midnight = epochDay * DAY - offset;
        String suffix = offset == 0 ? "+00:00" : ZoneOffset.ofTotalSeconds(offset / 1000).getId();
        String text = LocalDate.ofEpochDay(epochDay) + "T\0\0\0\0\0\0\0\0.\0\0\0" + suffix;
        byte[] bytes = Arrays.copyOf(text.getBytes(US_ASCII), 32);
        long[] words = new long[4];
        for (int at = 0; at < bytes.length; at++) {
            words[at >> 3] |= (long) bytes[at] << 8 * at;
        }
        return new Day(Math.max(midnight, stretch.from()), Math.min(midnight + DAY, stretch.to()), midnight, words, text.length());
    }
}
