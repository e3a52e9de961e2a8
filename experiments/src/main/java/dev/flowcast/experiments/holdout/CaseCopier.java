package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.models.features.WeekTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The baseline: answers each arrival with an old case that began at about the same time of the week. */
public final class CaseCopier {
    private static final int NEIGHBOURS = 20;

    private final List<Trace> cases;
    private final long[] offsets;

    public CaseCopier(EventLog train) {
        cases = train.traces().stream()
                .sorted(Comparator.comparingLong(trace -> intoWeek(trace.start())))
                .toList();
        // Doubled, so that an odd key lies after all the cases that began at one instant.
        offsets = cases.stream().mapToLong(trace -> 2 * intoWeek(trace.start())).toArray();
    }

    /** One copied case for each case of {@code arrivals}, starting when that one does. */
    public EventLog copy(EventLog arrivals, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Trace> copies = new ArrayList<>();
        for (Trace wanted : arrivals.traces()) {
            int after = -1 - Arrays.binarySearch(offsets, 2 * intoWeek(wanted.start()) + 1);
            int near = after + random.nextInt(-NEIGHBOURS / 2, NEIGHBOURS / 2);
            Trace old = cases.get(Math.floorMod(near, cases.size()));
            long shift = wanted.start() - old.start();
            copies.add(new Trace(
                    wanted.id(),
                    old.events().stream()
                            .map(event -> new Event(
                                    event.activity(), event.resource(), event.start() + shift, event.end() + shift))
                            .toList()));
        }
        return new EventLog(copies);
    }

    private static long intoWeek(long instant) {
        return Math.floorMod(instant, WeekTime.WEEK);
    }
}
