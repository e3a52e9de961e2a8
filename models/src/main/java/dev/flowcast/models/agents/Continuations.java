package dev.flowcast.models.agents;

import dev.flowcast.models.freeflow.FreeFlow;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws what follows a prefix, as often as it did in the log. Where the prefix never occurred, its earliest activities
 * are dropped until the rest did. The log's positions are kept sorted by their past, read backwards, so those that
 * share a past lie side by side.
 */
final class Continuations {
    /** Stands between cases, so a past that reaches it is a whole prefix. */
    private static final int BORDER = FreeFlow.END;

    private final int[] activities;
    private final int[] groups;
    private final int[] sorted;

    /** @param groupOfAgent a position counts for the group of the agent who did the task there */
    Continuations(int[][] steps, IntUnaryOperator groupOfAgent) {
        activities = new int
                [Arrays.stream(steps).mapToInt(trace -> trace.length / 2 + 1).sum() + 1];
        groups = new int[activities.length];
        Arrays.fill(activities, BORDER);
        Arrays.fill(groups, BORDER);
        int at = 1;
        for (int[] trace : steps) {
            for (int step = 0; step < trace.length; step += 2, at++) {
                activities[at] = trace[step];
                groups[at] = groupOfAgent.applyAsInt(trace[step + 1]);
            }
            at++;
        }
        sorted = IntStream.range(0, activities.length - 1)
                .boxed()
                .sorted(this::compare)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int compare(int one, int other) {
        int order = Integer.compare(groups[one], groups[other]);
        for (int back = 0; order == 0; back++) {
            order = Integer.compare(activities[one - back], activities[other - back]);
            if (activities[one - back] == BORDER) {
                break;
            }
        }
        return order;
    }

    int first(RandomGenerator random) {
        return draw(0, bound(0, sorted.length, groups, 0, 0), random);
    }

    /** Empty if nobody of the group ever did the prefix's last activity. */
    OptionalInt after(List<Integer> prefix, int group, RandomGenerator random) {
        int from = bound(0, sorted.length, groups, 0, group);
        int to = bound(from, sorted.length, groups, 0, group + 1);
        int matched = 0;
        for (; matched <= prefix.size(); matched++) {
            int wanted = matched == prefix.size() ? BORDER : prefix.get(prefix.size() - 1 - matched);
            int low = bound(from, to, activities, matched, wanted);
            int high = bound(low, to, activities, matched, wanted + 1);
            if (low == high) {
                break;
            }
            from = low;
            to = high;
        }
        return matched == 0 ? OptionalInt.empty() : OptionalInt.of(draw(from, to, random));
    }

    private int draw(int from, int to, RandomGenerator random) {
        return activities[sorted[from + (int) (random.nextDouble() * (to - from))] + 1];
    }

    /** The first place in the range whose key, {@code back} steps earlier, is at least {@code wanted}. */
    private int bound(int from, int to, int[] keys, int back, int wanted) {
        int low = from;
        for (int high = to; low < high; ) {
            int middle = (low + high) >>> 1;
            if (keys[sorted[middle] - back] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
