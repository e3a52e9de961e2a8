package dev.flowcast.models.arrivals;

import java.time.LocalDate;
import java.util.List;

/** Demand over the months: steady growth or decline between change points, and constant before and after them all. */
public record Trend(List<Level> levels) {
    /** @param date as 2024-03-31 */
    public record Level(String date, double casesPerWeek) {
        public Level {
            LocalDate.parse(date);
            if (!(casesPerWeek > 0 && Double.isFinite(casesPerWeek))) {
                throw new IllegalArgumentException("The arrival trend has %s cases per week on %s. Give it more than 0."
                        .formatted(casesPerWeek, date));
            }
        }

        long day() {
            // Asked for every simulated day, where a formatter would show in the run's time.
            int month = date.length() - "MM-dd".length();
            return LocalDate.of(
                            Integer.parseInt(date, 0, month - 1, 10),
                            Integer.parseInt(date, month, month + 2, 10),
                            Integer.parseInt(date, month + 3, month + 5, 10))
                    .toEpochDay();
        }
    }

    public Trend {
        levels = List.copyOf(levels);
        if (levels.isEmpty()) {
            throw new IllegalArgumentException("The arrival trend has no levels. Give it at least one.");
        }
        for (int i = 1; i < levels.size(); i++) {
            if (levels.get(i).day() <= levels.get(i - 1).day()) {
                throw new IllegalArgumentException(
                        "The arrival trend's level for %s is out of order. Sort them by date."
                                .formatted(levels.get(i).date()));
            }
        }
    }

    public double casesPerWeek(long epochDay) {
        int after = 0;
        for (int end = levels.size(); after < end; ) {
            int middle = (after + end) / 2;
            if (levels.get(middle).day() <= epochDay) {
                after = middle + 1;
            } else {
                end = middle;
            }
        }
        if (after == 0 || after == levels.size()) {
            return levels.get(Math.max(0, after - 1)).casesPerWeek();
        }
        Level from = levels.get(after - 1);
        Level to = levels.get(after);
        double share = (double) (epochDay - from.day()) / (to.day() - from.day());
        return from.casesPerWeek() * Math.pow(to.casesPerWeek() / from.casesPerWeek(), share);
    }
}
