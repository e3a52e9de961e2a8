package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.random.Distribution;

/**
 * Jobs from outside the process, which come at random and join a role's queue. Their amount stays the same when the
 * role grows or shrinks, so a newcomer adds a whole person.
 *
 * @param share of the working time of {@code people} people
 * @param people 0 until {@link Binding} has put in the role's size
 * @param disorder see {@link Activity#disorder}
 */
public record OtherWork(double share, int people, Distribution duration, long disorder) {
    public OtherWork {
        if (!(share >= 0 && share < 1)) {
            throw new IllegalArgumentException(
                    "The share of other work is from 0 to below 1, such as 0.4 for 40 %%, not %s.".formatted(share));
        }
        if (!(duration.mean() >= 1000)) {
            throw new IllegalArgumentException("A job of other work takes at least a second on average.");
        }
    }
}
