package dev.flowcast.learning.staff;

/**
 * A resource as the log shows it.
 *
 * @param overtime finishes a task after hours, rather than pausing it
 * @param joined with {@code left}, when the person was with the process; the extremes of a long where unknown
 */
public record Person(
        String name, WeekSlots hours, boolean overtime, int capacity, double speed, long joined, long left) {
    public boolean stillThere() {
        return left == Long.MAX_VALUE;
    }

    Person with(double newSpeed, long newLeft) {
        return new Person(name, hours, overtime, capacity, newSpeed, joined, newLeft);
    }
}
