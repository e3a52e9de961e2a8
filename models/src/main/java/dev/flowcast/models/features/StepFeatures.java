package dev.flowcast.models.features;

/** What is known of one task in its case. The scales are fixed, and put usual values between -1 and 2. */
final class StepFeatures {
    static final int COUNT = 10;

    private static final int MINUTES_A_DAY = 1440;
    private static final float[] SINE = new float[MINUTES_A_DAY];
    private static final double MINUTE = 60_000;

    static {
        for (int minute = 0; minute < MINUTES_A_DAY; minute++) {
            SINE[minute] = (float) StrictMath.sin(2 * Math.PI * minute / MINUTES_A_DAY);
        }
    }

    private StepFeatures() {}

    static void describe(
            CaseHistory history, int activity, long now, long waited, long took, WeekTime week, float[] into, int at) {
        long age = Math.max(0, now - history.opened());
        long intoWeek = week.intoWeek(now);
        into[at] = span(waited);
        into[at + 1] = span(took);
        into[at + 2] = span(age);
        // Deadlines lie weeks into a case, where the logarithm is nearly flat.
        into[at + 3] = Math.min(4f, (float) age / (2 * WeekTime.WEEK));
        into[at + 4] = (float) Math.log(1 + history.length()) / 2;
        into[at + 5] = (float) Math.log(1 + history.count(activity));
        circle((int) (intoWeek % WeekTime.DAY / 60_000), into, at + 6);
        circle((int) (intoWeek / (7 * 60_000)), into, at + 8);
    }

    private static float span(long millis) {
        return (float) Math.log(1 + millis / MINUTE) / 4;
    }

    private static void circle(int position, float[] into, int at) {
        into[at] = SINE[position];
        into[at + 1] = SINE[(position + MINUTES_A_DAY / 4) % MINUTES_A_DAY];
    }
}
