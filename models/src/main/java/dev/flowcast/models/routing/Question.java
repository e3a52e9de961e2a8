package dev.flowcast.models.routing;

import dev.flowcast.models.features.CaseHistory;

/** A yes-or-no question about a case. Activities are known by their position in the model's list. */
public record Question(Kind kind, int subject, long value) {
    public enum Kind {
        /** Was the activity {@code subject} places back number {@code value}? */
        RECENT,
        /** Has activity {@code subject} been done at least {@code value} times? */
        COUNT,
        /** Have at least {@code value} tasks been done? */
        LENGTH,
        /** Was the case at least {@code value} seconds old when its latest task ended? */
        AGE,
        /** Does the case have trait number {@code subject}? */
        TRAIT
    }

    public static long measure(Kind kind, int subject, CaseHistory history) {
        return switch (kind) {
            case RECENT -> history.activity(subject);
            case COUNT -> history.count(subject);
            case TRAIT -> history.has(subject) ? 1 : 0;
            case LENGTH -> history.length();
            case AGE -> history.age() / 1000;
        };
    }

    boolean holds(CaseHistory history) {
        long measured = measure(kind, subject, history);
        return kind == Kind.RECENT ? measured == value : measured >= value;
    }
}
