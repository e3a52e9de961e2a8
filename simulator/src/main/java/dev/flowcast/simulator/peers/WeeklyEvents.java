package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.time.TimeText;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The weekly pattern in an iCalendar text, which is how BPSim writes a calendar. */
final class WeeklyEvents {
    private static final Pattern STAMP =
            Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:T(\\d\\d):?(\\d\\d):?(\\d\\d))?(Z?)");
    private static final Pattern PROPERTY = Pattern.compile("(?m)^\\s*([A-Z-]+)(;[^:\\n]*)?:(.*)$");
    private static final Pattern ZONE = Pattern.compile("TZID=\"?([^;\"]+)");
    private static final Set<String> WEEKLY_PARTS = Set.of("FREQ", "BYDAY", "INTERVAL", "WKST", "UNTIL", "COUNT");

    private final List<WeeklyPeriod> periods = new ArrayList<>();
    private final Set<String> passedOver = new LinkedHashSet<>();
    private ZoneId zone;

    /** The zone applies to times that name none. */
    WeeklyEvents(String text, ZoneId zone) {
        this.zone = zone;
        Map<String, String> event = null;
        for (MatchResult line : PROPERTY.matcher(text).results().toList()) {
            String value = line.group(3).strip();
            if (value.equals("VEVENT")) {
                if (event != null) {
                    add(event);
                }
                event = line.group(1).equals("BEGIN") ? new HashMap<>() : null;
            } else if (event != null) {
                event.putIfAbsent(line.group(1), value);
                if (line.group(1).equals("DTSTART")) {
                    readZone(Objects.toString(line.group(2), ""), value);
                }
            }
        }
    }

    /** Empty if nothing in it comes back every week. */
    Optional<WorkCalendar> calendar() {
        return periods.isEmpty() ? Optional.empty() : Optional.of(WorkCalendar.of(zone, periods));
    }

    Set<String> passedOver() {
        return passedOver;
    }

    private void readZone(String parameters, String start) {
        Matcher named = ZONE.matcher(parameters);
        if (start.endsWith("Z")) {
            zone = ZoneOffset.UTC;
        } else if (named.find()) {
            if (ZoneId.getAvailableZoneIds().contains(named.group(1))) {
                zone = ZoneId.of(named.group(1));
            } else {
                passedOver.add("the time zone " + named.group(1));
            }
        }
    }

    private void add(Map<String, String> event) {
        Map<String, String> rule = new HashMap<>();
        for (String part : event.getOrDefault("RRULE", "").split(";", -1)) {
            rule.put(part.substring(0, Math.max(0, part.indexOf('='))), part.substring(part.indexOf('=') + 1));
        }
        rule.remove("");
        String frequency = rule.getOrDefault("FREQ", "");
        if (!frequency.matches("DAILY|WEEKLY")
                || !rule.getOrDefault("INTERVAL", "1").equals("1")
                || !WEEKLY_PARTS.containsAll(rule.keySet())) {
            passedOver.add("events that do not come every day or week");
            return;
        }
        Stream.of("UNTIL", "COUNT", "EXDATE", "RDATE", "EXRULE")
                .filter(part -> rule.containsKey(part) || event.containsKey(part))
                .forEach(passedOver::add);
        LocalDateTime start = stamp(event.getOrDefault("DTSTART", ""));
        long length = event.containsKey("DTEND")
                ? Duration.between(start, stamp(event.get("DTEND"))).toMillis()
                : Math.round(TimeText.parseDuration(event.getOrDefault("DURATION", "1d")));
        // Some tools give a night shift an end on the day of its start.
        length = length <= 0 ? length + WeeklyPeriod.DAY : Math.min(WeeklyPeriod.WEEK, length);
        for (DayOfWeek day : days(rule.get("BYDAY"), frequency, start)) {
            addStretch(day, start.toLocalTime().toSecondOfDay() * 1000L, length);
        }
    }

    private static List<DayOfWeek> days(@Nullable String listed, String frequency, LocalDateTime start) {
        if (listed == null) {
            return frequency.equals("DAILY") ? List.of(DayOfWeek.values()) : List.of(start.getDayOfWeek());
        }
        return Arrays.stream(listed.split(",", -1))
                .map(code -> Arrays.stream(DayOfWeek.values())
                        .filter(day -> day.name().substring(0, 2).equals(code.strip()))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'%s' is no weekday. Write MO, TU and so on.".formatted(code))))
                .toList();
    }

    private void addStretch(DayOfWeek first, long from, long length) {
        for (int day = 0; day * WeeklyPeriod.DAY < from + length && length > 0; day++) {
            periods.add(new WeeklyPeriod(
                    first.plus(day),
                    day == 0 ? from : 0,
                    Math.min(WeeklyPeriod.DAY, from + length - day * WeeklyPeriod.DAY)));
        }
    }

    private static LocalDateTime stamp(String text) {
        String iso = STAMP.matcher(text).replaceFirst(text.contains("T") ? "$1-$2-$3T$4:$5:$6" : "$1-$2-$3");
        return LocalDateTime.ofInstant(
                Instant.ofEpochMilli(TimeText.parseInstant(iso, ZoneOffset.UTC)), ZoneOffset.UTC);
    }
}
