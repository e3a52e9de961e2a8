package dev.flowcast.mining.open;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
/** How long cases stay silent after some kind of event, and how many do for ever (Kaplan and Meier, 1958). */
final class Silences {
    /** Fewer cases that outlast every known pause may just be slow, unless they outlast it by far. */
    private static final int FEWEST_ENDINGS = 3;

    /** Those that ended in another event, shortest first. */
    private final List<Pause> broken;
    private final long[] lengths;

    /** The chance that the silence is broken by this one or a longer one. */
    private final double[] fromHere;
    private final double forEver;

    Silences(List<Pause> pauses) {
        List<Pause> sorted = pauses.stream().sorted(Comparator.comparingLong(Pause::length).thenComparing(Pause::last)).toList();
        broken = sorted.stream().filter(pause -> !pause.last()).toList();
        lengths = broken.stream().mapToLong(Pause::length).toArray();
        fromHere = new double[lengths.length + 1];
        double silent = 1;
        int next = 0;
        for (int i = 0; i < sorted.size(); i++) {
            if (!sorted.get(i).last()) {
                fromHere[next] = silent / (sorted.size() - i);
                silent -= fromHere[next++];
            }
        }
        long longest = lengths.length == 0 ? -1 : lengths[lengths.length - 1];
        boolean someEnd = sorted.stream().filter(pause -> pause.length() > longest).count() >= FEWEST_ENDINGS
            || sorted.get(sorted.size() - 1).length() > 2 * longest;
        forEver = someEnd ? silent : 0;
        fromHere[lengths.length] = silent - forEver;
        for (int i = lengths.length - 1; i >= 0; i--) { fromHere[i] += fromHere[i + 1]; }
    }

    /** The chance that a case which has been silent for so long will go on. */
    double chanceOfMore(long silence) {
        double later = fromHere[firstBeyond(silence)];
        return forEver == 0 ? 1 : later / (later + forEver);
    }

    /** A pause that was longer and then ended, or else the longest that did. Empty if none ever ended. */
    Optional<Pause> draw(long silence, RandomGenerator random) {
        if (broken.isEmpty()) { return Optional.empty(); }
        int low = Math.min(firstBeyond(silence), lengths.length - 1);
        double wanted = random.nextDouble() * fromHere[low];
        for (int high = lengths.length - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (fromHere[middle] >= wanted) { low = middle; } else { high = middle - 1; }
        }
        return Optional.of(broken.get(low));
    }

    private int firstBeyond(long silence) {
        int low = 0;
        for (int high = lengths.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (lengths[middle] < silence) { low = middle + 1; } else { high = middle; }
        }
        return low;
    }
}
