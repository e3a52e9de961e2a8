package dev.flowcast.models.posthoc;

import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.spi.TaskView;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/** Every resource's bookings. Once made, a booking never moves. */
final class ResourceBookings {
    private final List<NavigableSet<Booking>> diaries = new ArrayList<>();
    private final List<Resource> resources;
    private long made;

    ResourceBookings(List<Resource> resources) {
        this.resources = resources;
        resources.forEach(resource -> diaries.add(new TreeSet<>(Booking.ORDER)));
    }

    /** Takes the earliest gap that is long enough, asking the eligible resources in turn from a random one. */
    Booking book(int[] eligible, long ready, long work, double factor, RandomGenerator random) {
        Booking best = new Booking(TaskView.NO_RESOURCE, ready, ready + Math.round(work * factor), work, made++);
        int first = eligible.length == 0 ? 0 : random.nextInt(eligible.length);
        for (int asked = 0; asked < eligible.length && (asked == 0 || best.start() > ready); asked++) {
            int resource = eligible[(first + asked) % eligible.length];
            long length = Math.round(work * (factor / resources.get(resource).speed()));
            long start = firstGap(diaries.get(resource), ready, length);
            if (asked == 0 || start < best.start()) {
                best = new Booking(resource, start, start + length, work, best.number());
            }
        }
        if (best.resource() != TaskView.NO_RESOURCE) {
            diaries.get(best.resource()).add(best);
        }
        return best;
    }

    boolean isNext(Booking booking) {
        return diaries.get(booking.resource()).first().equals(booking);
    }

    void strike(Booking booking) {
        if (booking.resource() != TaskView.NO_RESOURCE) {
            diaries.get(booking.resource()).remove(booking);
        }
    }

    private static long firstGap(NavigableSet<Booking> diary, long ready, long length) {
        Booking probe = new Booking(TaskView.NO_RESOURCE, ready, ready, 0, Long.MAX_VALUE);
        Booking before = diary.floor(probe);
        long start = before == null ? ready : Math.max(ready, before.end());
        for (Booking next : diary.tailSet(probe, false)) {
            if (next.start() >= start + length) {
                break;
            }
            start = Math.max(start, next.end());
        }
        return start;
    }
}
