package dev.flowcast.models.arrivals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How demand is spread over the week and the year, in local time.
 *
 * @param week the periods in which cases arrive; there are none at other times
 * @param year factors for the middle of each month from January on; empty for no yearly pattern
 */
public record Seasons(List<Period> week, List<Double> year) {
    public static final long SLOT_MILLIS = 15 * 60_000;
    public static final int DAY_SLOTS = 96;
    public static final int WEEK_SLOTS = 7 * DAY_SLOTS;
    public static final long DAY_MILLIS = DAY_SLOTS * SLOT_MILLIS;

    /**
     * @param from a quarter of an hour, as 08:45
     * @param to the same, or 24:00
     * @param intensity relative to the other periods
     */
    public record Period(DayOfWeek day, String from, String to, double intensity) {
        public Period {
            if (slot(from) >= slot(to) || !(intensity >= 0 && Double.isFinite(intensity))) {
                throw new IllegalArgumentException(
                        "The arrival period %s %s to %s must end after it starts, and have an intensity of 0 or more."
                                .formatted(day, from, to));
            }
        }
    }

    public Seasons {
        week = List.copyOf(week);
        year = List.copyOf(year);
        if (week.stream().noneMatch(period -> period.intensity() > 0)) {
            throw new IllegalArgumentException(
                    "No case ever arrives. Give the week a period with an intensity above 0.");
        }
        if (!year.isEmpty() && year.size() != 12 || !year.stream().allMatch(factor -> factor > 0 && factor < 1e6)) {
            throw new IllegalArgumentException("The yearly pattern needs twelve factors above 0, or none at all.");
        }
    }

    /** @param shares of a week's arrivals, for each quarter of an hour from Monday on */
    public static Seasons of(double[] shares, List<Double> year) {
        List<Period> week = new ArrayList<>();
        for (int from = 0, to = 1; from < WEEK_SLOTS; to++) {
            if (to % DAY_SLOTS == 0 || shares[to] != shares[from]) {
                int day = from / DAY_SLOTS;
                if (shares[from] > 0) {
                    week.add(new Period(
                            DayOfWeek.of(day + 1),
                            clock(from - day * DAY_SLOTS),
                            clock(to - day * DAY_SLOTS),
                            Rounding.readable(shares[from] * WEEK_SLOTS)));
                }
                from = to;
            }
        }
        return new Seasons(week, year);
    }

    /** The quarter of an hour of the week, from Monday on, for local milliseconds since 1970. */
    public static int weekSlot(long localMillis) {
        return Math.floorMod(Math.floorDiv(localMillis, SLOT_MILLIS) + 3 * DAY_SLOTS, WEEK_SLOTS);
    }

    /** The share of a week's arrivals in each quarter of an hour from Monday on. */
    public double[] slotShares() {
        double[] shares = new double[WEEK_SLOTS];
        for (Period period : week) {
            for (int slot = slot(period.from()); slot < slot(period.to()); slot++) {
                shares[period.day().ordinal() * DAY_SLOTS + slot] += period.intensity();
            }
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    public double yearFactor(long epochDay) {
        if (year.isEmpty()) {
            return 1;
        }
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        double months = (date.getDayOfYear() - 0.5) / date.lengthOfYear() * 12 + 11.5;
        double share = months % 1;
        return (1 - share) * year.get((int) months % 12) + share * year.get(((int) months + 1) % 12);
    }

    private static int slot(String clock) {
        long millis =
                clock.equals("24:00") ? DAY_MILLIS : LocalTime.parse(clock).toNanoOfDay() / 1_000_000;
        if (millis % SLOT_MILLIS != 0) {
            throw new IllegalArgumentException(
                    "An arrival period starts or ends at %s. Use a quarter of an hour, such as 08:45."
                            .formatted(clock));
        }
        return (int) (millis / SLOT_MILLIS);
    }

    private static String clock(int slot) {
        return slot == DAY_SLOTS
                ? "24:00"
                : LocalTime.of(slot / 4, slot % 4 * 15).toString();
    }
}
