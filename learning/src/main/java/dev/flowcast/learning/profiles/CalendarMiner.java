package dev.flowcast.learning.profiles;

import dev.flowcast.eventlog.Event;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Algorithm 3: the granules of the week in which there is work often enough, then more until they cover enough of it. */
record CalendarMiner(ProfileOptions options, ZoneId zone) {
    private record Sighting(String activity, int place, long day) {}

    private record Place(String activity, int place) {}

    /** Needs at least one event. */
    WorkCalendar of(Collection<Event> events) {
        long granule = options.granuleMinutes() * 60_000L;
        int perDay = (int) (WeekTime.DAY / granule);
        WeekTime week = new WeekTime(zone);
        int[] stamps = new int[7 * perDay];
        Set<Sighting> inGranule = new HashSet<>();
        Set<Sighting> onWeekday = new HashSet<>();
        for (Event event : events) {
            // Work that ends on the stroke belongs to the granule before.
            for (long instant : new long[] {event.start(), Math.max(event.start(), event.end() - 1)}) {
                int slot = (int) (week.intoWeek(instant) / granule);
                long day = Math.floorDiv(week.local(instant), WeekTime.DAY);
                stamps[slot]++;
                inGranule.add(new Sighting(event.activity(), slot, day));
                onWeekday.add(new Sighting(event.activity(), slot / perDay, day));
            }
        }
        Map<Place, Long> workingDays = days(onWeekday);
        BitSet open = new BitSet();
        days(inGranule).forEach((seen, days) -> {
            if (days
                    >= options.confidence()
                            * workingDays.getOrDefault(new Place(seen.activity(), seen.place() / perDay), days)) {
                open.set(seen.place());
            }
        });
        widen(open, stamps);
        return calendar(open, perDay, granule);
    }

    private static Map<Place, Long> days(Set<Sighting> sightings) {
        return sightings.stream()
                .collect(
                        Collectors.groupingBy(seen -> new Place(seen.activity(), seen.place()), Collectors.counting()));
    }

    private void widen(BitSet open, int[] stamps) {
        double missing = options.support() * Arrays.stream(stamps).sum()
                - open.stream().map(slot -> stamps[slot]).sum();
        List<Integer> busiestFirst = IntStream.range(0, stamps.length)
                .filter(slot -> stamps[slot] > 0 && !open.get(slot))
                .boxed()
                .sorted(Comparator.comparingInt(slot -> -stamps[slot]))
                .toList();
        // A calendar that nothing qualifies for is made of every granule seen, as in Algorithm 2.
        boolean unrestricted = open.isEmpty() && missing <= 0;
        for (int next = 0; next < busiestFirst.size() && (missing > 0 || unrestricted); next++) {
            open.set(busiestFirst.get(next));
            missing -= stamps[busiestFirst.get(next)];
        }
    }

    private WorkCalendar calendar(BitSet open, int perDay, long granule) {
        List<WeeklyPeriod> periods = new ArrayList<>();
        for (int from = open.nextSetBit(0); from >= 0; ) {
            int midnight = from - from % perDay;
            int to = Math.min(midnight + perDay, open.nextClearBit(from));
            periods.add(new WeeklyPeriod(
                    DayOfWeek.of(1 + from / perDay), (from - midnight) * granule, (to - midnight) * granule));
            from = open.nextSetBit(to);
        }
        return WorkCalendar.of(zone, periods);
    }
}
