package dev.flowcast.eventlog;

import dev.flowcast.eventlog.time.TimesOfDay;
import dev.flowcast.eventlog.time.Timestamps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** A timestamp whose date and time of day stand in two columns. */
record SplitTime(int dateIndex, int timeIndex, TimesOfDay form) {
    /** With SAP's short forms: ERDAT and ERZET, CPUDT and CPUTM. */
    private static final Pattern DATE_WORD =
            Pattern.compile("datum|date|data|fecha|dato|jour|day|dag|dat|dt|d$|日期|日付|日|дата");

    private static final Pattern TIME_WORD = Pattern.compile(
            "timeofday|uhrzeit|tijdstip|time|zeit|tijd|heure|hora|hour|ora|tid|tim|zet|uhr|tm|[tz]$|时间|時刻|時間|время");
    private static final Pattern AMOUNT_OF_TIME =
            Pattern.compile(".*(dur|dauer|elapsed|spent|wait|effort|work|handl|process|sla|total|length|hours).*");

    /**
     * Finds the other half of a column that holds only dates or only times of day.
     *
     * @param names the simplified header
     * @param values a column's first values, without empty ones
     * @param free whether a column has no meaning yet
     */
    static Optional<SplitTime> around(
            int index, List<String> names, IntFunction<List<String>> values, IntPredicate free) {
        // Both may hold: 45428 is a spreadsheet's date, and a time just before five in the morning.
        boolean mayBeDate = Timestamps.areBareDates(values.apply(index));
        boolean mayBeTime = TimesOfDay.of(values.apply(index)).isPresent();
        List<SplitTime> pairs = new ArrayList<>();
        for (int other = 0; other < names.size(); other++) {
            if (other != index && mayBeDate && free.test(other)) {
                of(index, other, values).ifPresent(pairs::add);
            }
            if (other != index && mayBeTime && mayBeDates(other, index, names, values)) {
                of(other, index, values).ifPresent(pairs::add);
            }
        }
        return pairs.stream()
                .filter(pair -> pair.kinship(names) > 0)
                .max(Comparator.comparingInt(pair -> pair.kinship(names)));
    }

    private static Optional<SplitTime> of(int dateIndex, int timeIndex, IntFunction<List<String>> values) {
        return TimesOfDay.of(values.apply(timeIndex)).map(form -> new SplitTime(dateIndex, timeIndex, form));
    }

    /** Dates that only --time-format can read are known by their column's name. */
    private static boolean mayBeDates(int index, int timeIndex, List<String> names, IntFunction<List<String>> values) {
        return Timestamps.areBareDates(values.apply(index))
                || names.get(index).equals(names.get(timeIndex).replace("time", "date"))
                        && !names.get(index).equals(names.get(timeIndex));
    }

    /** How surely the two belong together; 0 for not at all. Bare numbers could be anything, so they need a name. */
    private int kinship(List<String> names) {
        String date = names.get(dateIndex);
        String time = names.get(timeIndex);
        List<String> dateStems = stems(date, DATE_WORD);
        List<String> timeStems = stems(time, TIME_WORD);
        boolean clock = form == TimesOfDay.CLOCK;
        if (dateStems.stream().anyMatch(stem -> timeStems.contains(stem) || clock && stem.equals(time))
                || timeStems.contains(date)) {
            return 3;
        }
        if (AMOUNT_OF_TIME.matcher(time).matches()) {
            return 0;
        }
        if (timeIndex == dateIndex + 1 && (clock || timeStems.contains(""))) {
            return 2;
        }
        return clock && (dateStems.contains("") || timeStems.contains("")) ? 1 : 0;
    }

    /** The name without one of its words for a date or a time. */
    private static List<String> stems(String name, Pattern word) {
        return word.matcher(name)
                .results()
                .map(found -> name.substring(0, found.start()) + name.substring(found.end()))
                .toList();
    }
}
