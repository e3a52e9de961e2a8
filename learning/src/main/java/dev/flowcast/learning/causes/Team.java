package dev.flowcast.learning.causes;

import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.Person;
import dev.flowcast.learning.staff.WeekSlots;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.parameters.Parameters;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * One role: its activities, its people, and the clock that runs while any of them is on duty. For one thread.
 *
 * @param name as in the parameters; empty for the activities that need nobody
 */
record Team(
        String name, List<Integer> activities, List<Integer> people, WeekSlots hours, WeekTime week, double origin) {
    static List<Team> of(MinedLog log, Parameters staffed, ZoneId zone) {
        DiscoveredStaff staff = log.staff();
        // The parameters list the roles that have people, in the order of their numbers.
        Iterator<String> names = staffed.roles().keySet().iterator();
        List<Team> teams = new ArrayList<>();
        for (int[] activities : TaskTable.group(
                staff.roleOfActivity(),
                Arrays.stream(staff.roleOfActivity()).max().orElseThrow() + 1)) {
            List<Integer> people = Arrays.stream(activities)
                    .boxed()
                    .flatMap(activity -> staff.performers().get(activity).keySet().stream())
                    .distinct()
                    .sorted()
                    .toList();
            WeekSlots hours = (people.isEmpty()
                            ? staff.people().stream()
                            : people.stream().map(staff.people()::get))
                    .map(Person::hours)
                    .reduce(WeekSlots::or)
                    .orElse(WeekSlots.ALWAYS);
            WeekTime week = new WeekTime(zone);
            teams.add(new Team(
                    people.isEmpty() ? "" : names.next(),
                    Arrays.stream(activities).boxed().toList(),
                    people,
                    hours,
                    week,
                    hours.clock().reading(log.steadyFrom(), week)));
        }
        return teams;
    }

    /** Seconds on its clock. */
    double at(long instant) {
        return (hours.clock().reading(instant, week) - origin) / 1000;
    }

    /** The instant that lies so many seconds on its clock before another. */
    long before(long instant, double seconds) {
        long weeks = 1 + (long) (1000 * seconds / hours.clock().between(0, WeekTime.WEEK, week));
        long from = instant - weeks * WeekTime.WEEK;
        return seconds <= 0
                ? instant
                : from + hours.clock().elapse(from, hours.clock().between(from, instant, week) - 1000 * seconds, week);
    }
}
