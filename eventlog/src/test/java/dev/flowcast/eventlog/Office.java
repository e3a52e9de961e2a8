package dev.flowcast.eventlog;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An invented claims office, open on weekdays from nine to five, whose log a test can spoil in one way. */
final class Office {
    static final List<String> STEPS = List.of("Lodge", "Assess", "Approve", "Settle");

    record Task(String caseId, String activity, String resource, LocalDateTime start, LocalDateTime end) {
        String row(Function<LocalDateTime, String> spelling) {
            return row(spelling.apply(start), spelling.apply(end));
        }

        String row(String startText, String endText) {
            return String.join(",", caseId, activity, resource, startText, endText);
        }

        String row() {
            return row(LocalDateTime::toString);
        }
    }

    private Office() {}

    /** Three cases on each weekday. Most steps follow within hours. */
    static List<Task> tasks(String firstDay, int days) {
        Random random = new Random(11);
        List<Task> tasks = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            LocalDate date = LocalDate.parse(firstDay).plusDays(day);
            for (int ofDay = 0; ofDay < 3 && isWeekday(date); ofDay++) {
                LocalDateTime time = date.atTime(9, 0).plusMinutes(random.nextInt(420));
                for (String step : STEPS) {
                    LocalDateTime end = time.plusMinutes(5 + random.nextInt(30));
                    tasks.add(new Task("K" + date + "-" + ofDay, step, "Person " + random.nextInt(6), time, end));
                    time = whenOpen(end.plusMinutes(1 + random.nextInt(240)), random);
                }
            }
        }
        return tasks;
    }

    static List<Task> tasks() {
        return tasks("2023-09-04", 40);
    }

    static String csv(List<Task> tasks, Function<Task, String> row) {
        return tasks.stream().map(row).collect(Collectors.joining("\n", LogFiles.HEADER, "\n"));
    }

    static Function<LocalDateTime, String> spelt(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format;
    }

    private static LocalDateTime whenOpen(LocalDateTime time, Random random) {
        if (time.getHour() < 17) {
            return time;
        }
        LocalDate day = time.toLocalDate().plusDays(1);
        while (!isWeekday(day)) {
            day = day.plusDays(1);
        }
        return day.atTime(9, random.nextInt(60));
    }

    private static boolean isWeekday(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
    }
}
