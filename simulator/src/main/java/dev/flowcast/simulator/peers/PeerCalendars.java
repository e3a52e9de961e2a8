package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.json.CalendarJson;
import dev.flowcast.simulator.time.TimeText;
import dev.flowcast.simulator.time.WeeklyPeriod;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;

/** Both peers write a period as one daily window over a range of weekdays. */
final class PeerCalendars {
    private PeerCalendars() {}

    static List<WeeklyPeriod> periods(String firstDay, String lastDay, String from, String to, double probability) {
        long end = clock(to);
        // Neither can write 24:00, so the last second of the day stands for it.
        long close = end >= WeeklyPeriod.DAY - 1000 ? WeeklyPeriod.DAY : end;
        List<WeeklyPeriod> periods = new ArrayList<>();
        for (DayOfWeek day : CalendarJson.days(firstDay, lastDay)) {
            if (clock(from) != close || close == 0) {
                periods.add(new WeeklyPeriod(day, clock(from), close, probability));
            }
        }
        return periods;
    }

    /** The written clock time counts, whatever offset follows it. */
    private static long clock(String text) {
        int end = 0;
        while (end < text.length() && "Z+-".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return TimeText.parseClock(text.substring(0, end));
    }
}
