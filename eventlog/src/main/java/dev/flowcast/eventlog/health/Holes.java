package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Stretches in which no case begins, or one activity is never logged, although plenty is on both sides. */
final class Holes {
    /** A holiday can close an office for two weeks, which matters only in a short log. */
    private static final int LONG_DAYS = 21;

    private static final int SHORTEST_DAYS = 6;
    private static final double LARGE_SHARE = 0.1;
    private static final int FEWEST_DAYS = 8;
    private static final int FEWEST_CASES_BESIDE = 15;
    private static final int FEWEST_TASKS_BESIDE = 50;

    /** Between two days that have events. */
    private record Hole(long after, long before) {
        long days() {
            return before - after - 1;
        }

        boolean isAtNewYear() {
            return LocalDate.ofEpochDay(after).getYear()
                    != LocalDate.ofEpochDay(before).getYear();
        }

        boolean overlaps(Hole other) {
            return after < other.before && other.after < before;
        }

        @Override
        public String toString() {
            return "the %d days between %s and %s"
                    .formatted(days(), LocalDate.ofEpochDay(after), LocalDate.ofEpochDay(before));
        }
    }

    private Holes() {}

    static List<Remark> check(Cases cases) {
        Map<Long, Integer> arrivals = new HashMap<>();
        Map<String, Map<Long, Integer>> tasks = new HashMap<>();
        for (CaseRows one : cases.all()) {
            long first = Long.MAX_VALUE;
            for (Entry row : one.rows()) {
                if (row.isTimed()) {
                    long day = Cases.dayOf(row.start() != Entry.NONE ? row.start() : row.end());
                    first = Math.min(first, day);
                    tasks.computeIfAbsent(row.activity(), name -> new HashMap<>())
                            .merge(day, 1, Integer::sum);
                }
            }
            if (first != Long.MAX_VALUE) {
                arrivals.merge(first, 1, Integer::sum);
            }
        }
        List<Hole> whole = in(new TreeMap<>(arrivals), FEWEST_CASES_BESIDE);
        Optional<Remark> ofOneActivity = new TreeMap<>(tasks)
                .entrySet().stream()
                        .flatMap(activity -> in(new TreeMap<>(activity.getValue()), FEWEST_TASKS_BESIDE).stream()
                                .filter(hole -> hole.days() >= LONG_DAYS
                                        && whole.stream().noneMatch(hole::overlaps))
                                .map(hole -> ofActivity(activity.getKey(), hole)))
                        .findFirst();
        return Stream.concat(ofLog(whole).stream(), ofOneActivity.stream()).toList();
    }

    private static Optional<Remark> ofLog(List<Hole> holes) {
        String others = holes.size() > 1 ? ", the longest of %d gaps".formatted(holes.size()) : "";
        return holes.stream()
                .max(Comparator.comparingLong(Hole::days))
                .map(longest -> new Remark(
                        Remark.serious(
                                "loggingGap",
                                "The log has a gap: no case begins in %s%s. If logging was off or a part of the export is missing, demand and waits are misjudged. Export that period too, or keep only one side of the gap"
                                        .formatted(longest, others)),
                        0,
                        0));
    }

    private static Remark ofActivity(String activity, Hole hole) {
        return new Remark(
                Remark.warning(
                        "activityGap",
                        "%s has a gap: it is not logged in %s. If it was still done, the model will skip it too often. Export those rows too, or keep only one side of the gap"
                                .formatted(Printable.quoted(activity), hole)),
                0,
                0);
    }

    private static List<Hole> in(NavigableMap<Long, Integer> countsByDay, int fewestBeside) {
        if (countsByDay.size() < FEWEST_DAYS) {
            return List.of();
        }
        List<Hole> gaps = new ArrayList<>();
        long previous = countsByDay.firstKey();
        for (long day : countsByDay.tailMap(previous, false).keySet()) {
            gaps.add(new Hole(previous, day));
            previous = day;
        }
        gaps.sort(Comparator.comparingLong(Hole::days));
        // Weekends, or the weeks between monthly runs.
        long usual = gaps.get((gaps.size() - 1) * 9 / 10).days() + 1;
        long span = countsByDay.lastKey() - countsByDay.firstKey();
        return gaps.stream()
                .filter(gap -> gap.days() >= LONG_DAYS
                        || gap.days() >= Math.max(SHORTEST_DAYS, LARGE_SHARE * span) && !gap.isAtNewYear())
                .filter(gap -> gap.days() > 2 * usual)
                .filter(gap -> sum(countsByDay.subMap(gap.after() - gap.days(), gap.before())) >= fewestBeside
                        && sum(countsByDay.subMap(gap.before(), gap.before() + gap.days())) >= fewestBeside)
                .toList();
    }

    private static int sum(Map<Long, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
