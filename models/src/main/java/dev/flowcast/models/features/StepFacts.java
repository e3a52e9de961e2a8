package dev.flowcast.models.features;

/**
 * One task as a network can be told of it. Times are in milliseconds.
 *
 * @param ordinaryTook what it would have taken at ordinary speed, and with no scenario's factor
 * @param tasksDone with {@code repeats}, counted before this one
 */
public record StepFacts(
        int activity, long waited, long took, long ordinaryTook, long age, int tasksDone, int repeats, long intoWeek) {
    static StepFacts of(
            CaseHistory history, int activity, long now, long waited, long took, double workFactor, WeekTime week) {
        return new StepFacts(
                activity,
                waited,
                took,
                workFactor > 0 ? Math.round(took / workFactor) : 0,
                Math.max(0, now - history.opened()),
                history.length(),
                history.count(activity),
                week.intoWeek(now));
    }

    int minuteOfDay() {
        return (int) (intoWeek % WeekTime.DAY / 60_000);
    }

    int partOfWeek() {
        return (int) (intoWeek / (7 * 60_000));
    }
}
