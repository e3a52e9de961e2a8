package dev.flowcast.mining.open;

import dev.flowcast.mining.evidence.Evidence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** How long cases stay silent after some kind of event, and how many do for ever (Kaplan and Meier, 1958). */
final class Silences {
    /** Several, so that no single case shapes every wait that outlasts the log. */
    private static final int LONGEST = 5;

    /** @param like the pause whose case shows what follows */
    record Break(Pause like, long after) {}

    /** Those that ended in another event, shortest first. */
    private final List<Pause> broken;

    private final long[] lengths;

    /** The chance that the silence is broken by this one or a longer one. */
    private final double[] fromHere;

    private final double forEver;

    Silences(List<Pause> pauses) {
        List<Pause> sorted = pauses.stream()
                .sorted(Comparator.comparingLong(Pause::length).thenComparing(Pause::last))
                .toList();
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
        forEver = Math.max(0, silent - stillToCome(sorted.get(sorted.size() - 1).length()));
        fromHere[lengths.length] = silent - forEver;
        for (int i = lengths.length - 1; i >= 0; i--) {
            fromHere[i] += fromHere[i + 1];
        }
    }

    /**
     * No log shows a pause longer than itself. Where silences were still being broken late in the longest watch, that is
     * taken to go on for as long again. A few strays do not count, and nor does a rush that was over by the last quarter.
     */
    private double stillToCome(long watch) {
        double[] secondHalf = Arrays.copyOfRange(fromHere, firstBeyond(watch / 2), lengths.length);
        double proven = Arrays.stream(secondHalf).sum()
                - Evidence.OfEffect.WAITS_OUTLAST_THE_LOG.margin(MathArrays.safeNorm(secondHalf));
        double lastQuarter = Arrays.stream(fromHere, firstBeyond(watch - watch / 4), lengths.length)
                .sum();
        return Math.max(0, Math.min(2 * proven, 4 * lastQuarter));
    }

    /** The chance that a case which has been silent for so long will go on. */
    double chanceOfMore(long silence) {
        double later = fromHere[firstBeyond(silence)];
        return forEver == 0 ? 1 : later / (later + forEver);
    }

    /** How a silence that has lasted so long ends, if it does. Empty if none ever did. */
    Optional<Break> draw(long silence, RandomGenerator random) {
        if (broken.isEmpty()) {
            return Optional.empty();
        }
        int low = firstBeyond(silence);
        double wanted = random.nextDouble() * fromHere[low];
        for (int high = lengths.length; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (fromHere[middle] > wanted) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        if (low < lengths.length) {
            return Optional.of(new Break(broken.get(low), lengths[low]));
        }
        // Beyond all that was seen, it ends as the longest ones did, and lasts about as long again.
        Pause like = broken.get(lengths.length - 1 - random.nextInt(Math.min(LONGEST, lengths.length)));
        return Optional.of(new Break(
                like, Math.round(Math.max(silence, lengths[lengths.length - 1]) * (1 + random.nextExponential()))));
    }

    private int firstBeyond(long silence) {
        int low = 0;
        for (int high = lengths.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (lengths[middle] < silence) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
