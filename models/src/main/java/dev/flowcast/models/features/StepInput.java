package dev.flowcast.models.features;

/** What a network can be told of one task in its case. The scales are fixed, and put usual values between -1 and 2. */
public enum StepInput {
    WAITED(step -> span(step.waited())),
    TOOK(step -> span(step.took())),
    CASE_AGE(step -> span(step.age())),
    /** Deadlines lie weeks into a case, where the logarithm is nearly flat. */
    CASE_AGE_IN_WEEKS(step -> Math.min(4f, (float) step.age() / (2 * WeekTime.WEEK))),
    TASKS_DONE(step -> logOfOnePlus(step.tasksDone()) / 2),
    REPEATS(step -> logOfOnePlus(step.repeats())),
    TIME_OF_DAY_SINE(step -> sine(step.minuteOfDay(), 0)),
    TIME_OF_DAY_COSINE(step -> sine(step.minuteOfDay(), 1)),
    TIME_OF_WEEK_SINE(step -> sine(step.partOfWeek(), 0)),
    TIME_OF_WEEK_COSINE(step -> sine(step.partOfWeek(), 1));

    private static final int MINUTES_A_DAY = 1440;
    private static final float[] SINE = new float[MINUTES_A_DAY];
    private static final float[] LOG_OF_ONE_PLUS = new float[2048];
    private static final double MINUTE = 60_000;

    static {
        for (int count = 0; count < LOG_OF_ONE_PLUS.length; count++) {
            LOG_OF_ONE_PLUS[count] = (float) Math.log(1 + count);
        }
        for (int minute = 0; minute < MINUTES_A_DAY; minute++) {
            SINE[minute] = (float) StrictMath.sin(2 * Math.PI * minute / MINUTES_A_DAY);
        }
    }

    private interface Formula {
        float of(StepFacts step);
    }

    private final Formula formula;

    StepInput(Formula formula) {
        this.formula = formula;
    }

    public float of(StepFacts step) {
        return formula.of(step);
    }

    /** A length of time, from 0 for none to about 3 for months. */
    public static float span(long millis) {
        return millis == 0 ? 0 : (float) Math.log(1 + millis / MINUTE) / 4;
    }

    /** The sine of the time of day or, with a quarter turn, its cosine. */
    public static float timeOfDay(long intoWeek, int quarterTurns) {
        return sine((int) (intoWeek % WeekTime.DAY / 60_000), quarterTurns);
    }

    static float logOfOnePlus(int count) {
        return count < LOG_OF_ONE_PLUS.length ? LOG_OF_ONE_PLUS[count] : (float) Math.log(1 + count);
    }

    private static float sine(int position, int quarterTurns) {
        return SINE[(position + quarterTurns * MINUTES_A_DAY / 4) % MINUTES_A_DAY];
    }
}
