package dev.flowcast.simulator.output;

import static dev.flowcast.simulator.time.WeeklyPeriod.DAY;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.time.ZoneClock;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;

/**
 * Writes "2025-01-06T09:30:00.000+01:00" straight into a buffer: a formatter would cost more than the simulation. It
 * goes in as four words of eight bytes, each with its first character in the lowest byte.
 */
final class TimestampBytes {
    static final int LONGEST = 40;

    private static final int USUAL_LENGTH = 29;
    private static final int REMEMBERED_DAYS = 8;
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Two digits for each number below 100. */
    private static final long[] PAIRS = new long[100];

    /** "09:30:" for each minute of the day. */
    private static final long[] MINUTES = new long[24 * 60];

    static {
        for (int number = 0; number < 100; number++) {
            PAIRS[number] = '0' + number / 10 | '0' + number % 10 << 8;
        }
        for (int minute = 0; minute < MINUTES.length; minute++) {
            MINUTES[minute] = PAIRS[minute / 60] | (long) ':' << 16 | PAIRS[minute % 60] << 24 | (long) ':' << 40;
        }
    }

    /** A stretch of one day with one offset, and the words of its timestamp with the time left blank. */
    private record Day(
            long from, long to, long midnight, long first, long second, long third, long fourth, int length) {}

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
        Day own = time >= day.from && time < day.to ? day : moveTo(time);
        // Multiplying by reciprocals, exact over a day's range, spares a slow division under the quick compiler.
        long millis = time - own.midnight;
        int seconds = (int) (millis * 274_877_907L >>> 38);
        int minutes = (int) (seconds * 139_811L >>> 23);
        int fraction = (int) millis - seconds * 1000;
        int hundreds = fraction * 41 >>> 12;
        long clockTime = MINUTES[minutes] | PAIRS[seconds - minutes * 60] << 48;
        long thousandths = '0' + hundreds | PAIRS[fraction - hundreds * 100] << 8;
        WORD.set(buffer, position, own.first);
        WORD.set(buffer, position + 8, own.second | clockTime << 24);
        WORD.set(buffer, position + 16, own.third | clockTime >>> 40 | thousandths << 32);
        WORD.set(buffer, position + 24, own.fourth);
        return position + own.length;
    }

    private Day moveTo(long time) {
        int slot = (int) (time / DAY) & (REMEMBERED_DAYS - 1);
        if (time < days[slot].from || time >= days[slot].to) {
            days[slot] = dayOf(time);
        }
        day = days[slot];
        return day;
    }

    private Day dayOf(long time) {
        ZoneClock.Stretch stretch = clock.at(time);
        int offset = stretch.offsetMillis();
        long epochDay = Math.floorDiv(time + offset, DAY);
        long midnight = epochDay * DAY - offset;
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        if (date.getYear() < 0 || date.getYear() > 9999) {
            throw new InputException(
                    "A log cannot hold a time in the year %d. Check the start, and the units of durations."
                            .formatted(date.getYear()));
        }
        int away = Math.abs(offset) / 1000;
        return new Day(
                Math.max(midnight, stretch.from()),
                Math.min(midnight + DAY, stretch.to()),
                midnight,
                PAIRS[date.getYear() / 100]
                        | PAIRS[date.getYear() % 100] << 16
                        | (long) '-' << 32
                        | PAIRS[date.getMonthValue()] << 40
                        | (long) '-' << 56,
                PAIRS[date.getDayOfMonth()] | 'T' << 16,
                '.' << 24 | (long) (offset < 0 ? '-' : '+') << 56,
                MINUTES[away / 60] | PAIRS[away % 60] << 48,
                away % 60 == 0 ? USUAL_LENGTH : USUAL_LENGTH + ":00".length());
    }
}
