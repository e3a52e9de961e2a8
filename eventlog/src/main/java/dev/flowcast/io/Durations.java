package dev.flowcast.io;

/** Durations as people read them. */
public final class Durations {
    private static final long[] UNIT_SECONDS = {86_400, 3_600, 60, 1};
    private static final String[] UNIT_NAMES = {"d", "h", "min", "s"};

    private Durations() {}

    /** The two largest units, rounded: "2 d 4 h", "12 min 5 s", "3 h", "250 ms". */
    public static String format(double millis) {
        if (!Double.isFinite(millis)) {
            return "n/a";
        }
        long whole = Math.round(Math.abs(millis));
        if (whole == 0) {
            return "0 s";
        }
        String sign = millis < 0 ? "-" : "";
        if (whole < 1000) {
            return sign + whole + " ms";
        }
        long step = UNIT_SECONDS[Math.min(largestUnit(whole / 1000) + 1, UNIT_SECONDS.length - 1)];
        long seconds = Math.round(whole / 1000.0 / step) * step;
        int unit = largestUnit(seconds);
        String text = sign + seconds / UNIT_SECONDS[unit] + " " + UNIT_NAMES[unit];
        long rest = seconds % UNIT_SECONDS[unit];
        return rest == 0 ? text : text + " " + rest / UNIT_SECONDS[unit + 1] + " " + UNIT_NAMES[unit + 1];
    }

    public static String formatSeconds(double seconds) {
        return format(seconds * 1000);
    }

    private static int largestUnit(long seconds) {
        int unit = 0;
        while (seconds < UNIT_SECONDS[unit]) {
            unit++;
        }
        return unit;
    }
}
