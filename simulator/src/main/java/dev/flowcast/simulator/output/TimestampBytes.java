package dev.flowcast.simulator.output;

import static dev.flowcast.simulator.time.WeeklyPeriod.DAY;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.flowcast.simulator.time.ZoneClock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;

/** Writes "2025-01-06T09:30:00.000+01:00" straight into a buffer: a formatter would cost more than the simulation. */
final class TimestampBytes {
    static final int LONGEST = 40;

    private static final int DATE_LENGTH = 11;
    private static final int REMEMBERED_DAYS = 8;
    private static final byte[] DIGIT_PAIRS = new byte[200];

    static {
        for (int number = 0; number < 100; number++) {
            DIGIT_PAIRS[2 * number] = (byte) ('0' + number / 10);
            DIGIT_PAIRS[2 * number + 1] = (byte) ('0' + number % 10);
        }
    }

    /** A stretch of one day with one offset, and its timestamp with the time left blank. */
    private record Day(long from, long to, long midnight, byte[] template) {}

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
        byte[] template = day.template;
        System.arraycopy(template, 0, buffer, position, template.length);
        // Multiplying by reciprocals, exact over a day's range, spares a slow division under the quick compiler.
        long millis = time - day.midnight;
        int seconds = (int) (millis * 274_877_907L >>> 38);
        int minutes = (int) (seconds * 139_811L >>> 23);
        int hours = minutes * 1093 >>> 16;
        int fraction = (int) millis - seconds * 1000;
        int hundreds = fraction * 41 >>> 12;
        int at = position + DATE_LENGTH;
        pair(hours, buffer, at);
        pair(minutes - hours * 60, buffer, at + 3);
        pair(seconds - minutes * 60, buffer, at + 6);
        buffer[at + 9] = (byte) ('0' + hundreds);
        pair(fraction - hundreds * 100, buffer, at + 10);
        return position + template.length;
    }

    private static void pair(int number, byte[] buffer, int position) {
        buffer[position] = DIGIT_PAIRS[2 * number];
        buffer[position + 1] = DIGIT_PAIRS[2 * number + 1];
    }

    private Day dayOf(long time) {
        ZoneClock.Stretch stretch = clock.at(time);
        int offset = stretch.offsetMillis();
        long epochDay = Math.floorDiv(time + offset, DAY);
        long midnight = epochDay * DAY - offset;
        String suffix = offset == 0
                ? "+00:00"
                : ZoneOffset.ofTotalSeconds(offset / 1000).getId();
        byte[] template = LocalDate.ofEpochDay(epochDay)
                .toString()
                .concat("T00:00:00.000")
                .concat(suffix)
                .getBytes(US_ASCII);
        return new Day(Math.max(midnight, stretch.from()), Math.min(midnight + DAY, stretch.to()), midnight, template);
    }
}
