package dev.flowcast.eventlog.time;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The fast path for what nearly all logs hold: 2024-05-06T08:30:00, with any fraction and offset. */
final class IsoStamps {
    private static final int SECONDS_END = 19;

    private IsoStamps() {}

    /** Null where the text has another shape. */
    static @Nullable Stamp parse(String text) {
        int length = text.length();
        if (length < SECONDS_END
                || text.charAt(4) != '-' && text.charAt(4) != '/'
                || text.charAt(7) != text.charAt(4)
                || text.charAt(10) != 'T' && text.charAt(10) != ' '
                || text.charAt(13) != ':'
                || text.charAt(16) != ':') {
            return null;
        }
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        int hour = digits(text, 11, 13);
        int minute = digits(text, 14, 16);
        int second = digits(text, 17, SECONDS_END);
        if ((year | month | day | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) {
            return null;
        }
        long millis = ((hour * 60L + minute) * 60 + second) * 1000;
        int at = SECONDS_END;
        if (at < length && text.charAt(at) == '.') {
            do {
                at++;
            } while (at < length && digits(text, at, at + 1) >= 0);
            millis += fractionMillis(text, SECONDS_END + 1, at);
        }
        ZoneOffset offset = at == length ? null : offset(text, at);
        return at < length && offset == null
                ? null
                : new Stamp(year, month, day, true, millis, Stamp.Clock.PLAIN, offset);
    }

    /** The digits after a decimal point, to the nearest thousandth. */
    static int fractionMillis(String text, int from, int to) {
        int tenths = 0;
        for (int i = from; i < from + 4; i++) {
            tenths = tenths * 10 + (i < to ? text.charAt(i) - '0' : 0);
        }
        return (tenths + 5) / 10;
    }

    private static @Nullable ZoneOffset offset(String text, int at) {
        char sign = text.charAt(at);
        if (sign == 'Z' && at + 1 == text.length()) {
            return ZoneOffset.UTC;
        }
        if (sign != '+' && sign != '-' || at + 6 != text.length() || text.charAt(at + 3) != ':') {
            return null;
        }
        int hours = digits(text, at + 1, at + 3);
        int minutes = digits(text, at + 4, at + 6);
        int direction = sign == '-' ? -1 : 1;
        return (hours | minutes) < 0 ? null : ZoneOffset.ofHoursMinutes(direction * hours, direction * minutes);
    }

    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}
