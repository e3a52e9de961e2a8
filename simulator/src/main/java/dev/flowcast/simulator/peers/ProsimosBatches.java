package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.json.CalendarJson;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Batching;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.Timetable;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads Prosimos's batching, in its own forms and in those that Simod writes. */
final class ProsimosBatches {
    private static final List<String> ATTRIBUTES = List.of("size", "large_wt", "ready_wt", "daily_hour", "week_day");
    private static final double ROUNDING = 0.01;

    private ProsimosBatches() {}

    static Batching read(Json json, ZoneId zone, Consumer<String> notes) {
        String type = json.get("type").text();
        if (!List.of("Parallel", "Concurrent", "Sequential").contains(type)) {
            throw json.get("type").notAmong(List.of("Parallel", "Sequential"));
        }
        List<Batching.Rule> rules = new ArrayList<>();
        json.get("firing_rules").list(terms -> rules(terms, zone)).forEach(rules::addAll);
        NavigableMap<Integer, Double> sizes = bySize(json.get("size_distrib"));
        List<Distribution.Mixture.Part> parts = new ArrayList<>();
        sizes.forEach((size, weight) -> parts.add(new Distribution.Mixture.Part(weight, new Distribution.Fixed(size))));
        return new Batching(
                type.equals("Sequential"),
                rules,
                rules.isEmpty() ? new Distribution.Mixture(parts) : null,
                fromNearest(bySize(json.get("duration_distrib"))),
                rules.isEmpty() ? 0 : soloChance(sizes, json.get("size_distrib"), notes));
    }

    private static double soloChance(NavigableMap<Integer, Double> sizes, Json place, Consumer<String> notes) {
        double alone = sizes.getOrDefault(1, 0.0);
        if (alone <= 1
                && sizes.values().stream().mapToDouble(Double::doubleValue).sum() <= 1 + ROUNDING) {
            return alone;
        }
        notes.accept(place.place()
                + ": the values add up to more than 1, so they are read as counts of tasks, as Simod writes them."
                + " Prosimos takes the first for the chance of going alone, and may never batch.");
        return alone
                / sizes.entrySet().stream()
                        .mapToDouble(size -> size.getValue() / size.getKey())
                        .sum();
    }

    /** A wait has a range: two tasks or more go at its lower end, and a lone one waits on for company until its upper end. */
    private static List<Batching.Rule> rules(Json terms, ZoneId zone) {
        Map<String, Range> ranges = new HashMap<>();
        List<DayOfWeek> days = List.of(DayOfWeek.values());
        for (Json term : terms.items()) {
            String attribute = term.get("attribute").text();
            if (!ATTRIBUTES.contains(attribute)) {
                throw term.get("attribute").notAmong(ATTRIBUTES);
            } else if (attribute.equals("week_day")) {
                days = CalendarJson.days(
                        term.get("value").text(), term.get("value").text());
            } else {
                ranges.put(
                        attribute,
                        ranges.getOrDefault(attribute, Range.ANY).and(term, attribute.equals("daily_hour") ? 0 : 1));
            }
        }
        Range size = ranges.getOrDefault("size", Range.ANY);
        Range oldest = ranges.getOrDefault("large_wt", Range.ANY);
        Range newest = ranges.getOrDefault("ready_wt", Range.ANY);
        WorkCalendar during = during(days, ranges.getOrDefault("daily_hour", Range.ANY), zone);
        int least = (int) Math.ceil(size.low);
        int most = (int) size.high;
        boolean waits = ranges.containsKey("large_wt") || ranges.containsKey("ready_wt");
        boolean hasDeadline = Double.isFinite(Math.min(oldest.high, newest.high));
        boolean loneAtOnce = most == 1 || (waits ? !hasDeadline : least == 1);
        List<Batching.Rule> rules = new ArrayList<>();
        rules.add(new Batching.Rule(
                Math.max(least, loneAtOnce ? 1 : 2), most, millis(oldest.low), millis(newest.low), during));
        if (hasDeadline && least <= 1) {
            rules.add(new Batching.Rule(
                    1,
                    most,
                    millis(Math.min(oldest.high, newest.high) == oldest.high ? oldest.high : 0),
                    millis(newest.high < oldest.high ? newest.high : 0),
                    during));
        }
        return rules;
    }

    private static WorkCalendar during(List<DayOfWeek> days, Range hours, ZoneId zone) {
        if (hours.equals(Range.ANY) && days.size() > 1) {
            return WorkCalendar.ALWAYS;
        }
        double until = Math.min(24, hours.high > hours.low ? hours.high : hours.low + 1);
        return WorkCalendar.of(
                zone,
                days.stream()
                        .map(day -> new WeeklyPeriod(day, millis(3600 * hours.low), millis(3600 * until)))
                        .toList());
    }

    private static long millis(double seconds) {
        return Math.min(Timetable.END_OF_TIME, Math.round(1000 * seconds));
    }

    private static NavigableMap<Integer, Double> bySize(Json list) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        list.items()
                .forEach(item -> values.put(
                        item.get("key").integer(1, 1_000_000), item.get("value").number()));
        return values;
    }

    /** Prosimos gives a size the factor of the nearest key, where we give it that of the key below. */
    private static NavigableMap<Integer, Double> fromNearest(NavigableMap<Integer, Double> factors) {
        NavigableMap<Integer, Double> steps = new TreeMap<>();
        int previous = 1;
        for (Map.Entry<Integer, Double> entry : factors.entrySet()) {
            steps.put(entry.getKey() == 1 ? 2 : (previous + entry.getKey()) / 2 + 1, entry.getValue());
            previous = entry.getKey();
        }
        return steps;
    }

    /** What some terms allow, both ends included. */
    private record Range(double low, double high) {
        static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

        /** @param step by how much a strict comparison moves its end */
        Range and(Json term, int step) {
            double value = PythonNumbers.read(term.get("value"));
            Range narrower =
                    switch (term.get("comparison").text()) {
                        case ">" -> new Range(Math.max(low, value + step), high);
                        case ">=" -> new Range(Math.max(low, value), high);
                        case "<" -> new Range(low, Math.min(high, Math.max(0, value - step)));
                        case "<=" -> new Range(low, Math.min(high, value));
                        case "=" -> new Range(value, value);
                        default -> throw term.get("comparison").notAmong(List.of("<", "<=", "=", ">=", ">"));
                    };
            if (!(Double.isFinite(narrower.low) && narrower.low >= 0 && narrower.low <= narrower.high + 2 * step)) {
                throw term.error("no value can meet this rule. Correct its bounds.");
            }
            return narrower;
        }
    }
}
