package dev.flowcast.learning.staff;

import java.util.List;
import java.util.Map;

/**
 * The people of a log, in the order of its resources.
 *
 * @param roleOfActivity roles group the activities that the same people do; the busiest is 0
 * @param performers for each activity, how often each person did it; empty where the log names nobody
 */
public record Staff(List<Person> people, int[] roleOfActivity, List<Map<Integer, Integer>> performers) {
    /** Whether the activity's people keep to fixed hours, outside which everything stands still. */
    public boolean keepsOfficeHours(int activity) {
        return !performers.get(activity).isEmpty()
                && performers.get(activity).keySet().stream()
                        .map(people::get)
                        .allMatch(
                                person -> !person.overtime() && !person.hours().alwaysOpen());
    }
}
