package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of several cases, and the measures by which one reading of their times is judged against another. */
record Cases(List<CaseRows> all) {
    static final long DAY = 86_400_000;

    private static final int SAMPLE_SIZE = 2_000;

    Stream<Entry> rows() {
        return all.stream().flatMap(one -> one.rows().stream());
    }

    /** Enough cases to judge by, from all over the file. */
    Cases sample() {
        int stride = all.size() / SAMPLE_SIZE + 1;
        return new Cases(IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .toList());
    }

    /** A copy, as it would be after the change. */
    Cases trying(UnaryOperator<Entry> change) {
        return new Cases(all.stream()
                .map(one ->
                        new CaseRows(one.id(), one.rows().stream().map(change).toList()))
                .toList());
    }

    /** Counts the rows that the change alters, and alters them if asked to. It must return any other row itself. */
    Tally change(UnaryOperator<Entry> change, boolean apply) {
        Tally changed = new Tally();
        for (CaseRows one : all) {
            one.rows().replaceAll(row -> {
                Entry meant = change.apply(row);
                if (meant != row) {
                    changed.add(one, row, meant);
                }
                return apply ? meant : row;
            });
        }
        return changed;
    }

    /** Tasks that run backwards, plus steps against the file's direction, be that oldest or newest first. */
    long disorder() {
        long backwards = 0;
        long rises = 0;
        long falls = 0;
        for (CaseRows one : all) {
            long previous = Entry.NONE;
            for (Entry row : one.rows()) {
                long time = row.start() != Entry.NONE ? row.start() : row.end();
                if (time != Entry.NONE) {
                    backwards += row.runsBackwards() ? 1 : 0;
                    rises += previous != Entry.NONE && time > previous ? 1 : 0;
                    falls += time < previous ? 1 : 0;
                    previous = time;
                }
            }
        }
        return backwards + Math.min(rises, falls);
    }

    /** From each case's earliest time to its latest. */
    long[] spans() {
        return all.stream().mapToLong(Cases::span).toArray();
    }

    static long span(CaseRows one) {
        LongSummaryStatistics times = new LongSummaryStatistics();
        one.rows().forEach(row -> row.forEachTime(times));
        return times.getCount() == 0 ? 0 : times.getMax() - times.getMin();
    }

    static long dayOf(long instant) {
        return Math.floorDiv(instant, DAY);
    }
}
