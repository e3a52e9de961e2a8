package dev.flowcast.learning.arrivals;

import static dev.flowcast.models.arrivals.Seasons.DAY_SLOTS;
import static dev.flowcast.models.arrivals.Seasons.SLOT_MILLIS;
import static dev.flowcast.models.arrivals.Seasons.WEEK_SLOTS;

import dev.flowcast.models.arrivals.Seasons;
import dev.flowcast.models.features.WeekTime;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The share of a week's arrivals in each quarter of an hour.
 *
 * @param since the local time from which it was learned
 */
record WeekProfile(double[] shares, long since) {
    /** With the next two: the log-likelihood that a step must gain, which rises with the places where one could stand. */
    private static final double DAY_PENALTY = 2.5;

    private static final double HOUR_PENALTY = 4;
    private static final double OWN_SHAPE_PENALTY = 6;

    /** The shortest memory in which each weekday comes twice. */
    private static final int MIN_WEEKS = 2;

    /** How many standard errors better a shorter memory must predict. */
    private static final double CONVINCING = 3;

    /** Learns from the whole history unless recent weeks alone clearly predict the latest ones better. */
    static WeekProfile fit(History history, IntToDoubleFunction level) {
        long weeks = (history.last() - history.first()) / WeekTime.WEEK;
        long cut = history.last() - Math.max(1, weeks / 10) * WeekTime.WEEK;
        long since = history.first();
        if (weeks >= 4 * MIN_WEEKS) {
            long[] heldOut = history.between(cut, history.last());
            double[] best = shares(history, since, cut, level);
            for (long memory = weeks / 2; memory >= MIN_WEEKS; memory /= 2) {
                double[] recent = shares(history, cut - memory * WeekTime.WEEK, cut, level);
                if (advantage(recent, best, heldOut) > CONVINCING) {
                    best = recent;
                    since = cut - memory * WeekTime.WEEK;
                }
            }
        }
        return new WeekProfile(shares(history, since, history.last(), level), since);
    }

    /** One daily shape and a weight for each weekday; a weekday gets a shape of its own where the counts demand it. */
    static double[] shares(History history, long from, long to, IntToDoubleFunction level) {
        long[] arrivals = history.between(from, to);
        Counts week = new Counts(WEEK_SLOTS);
        history.visit(from, to, (day, slot, visible) -> week.add(slot, 0, visible * level.applyAsDouble(day)));
        // A time rounded to the hour stands for the whole hour.
        int spread = (int) Math.max(1, history.grid() / SLOT_MILLIS);
        for (long arrival : arrivals) {
            for (int i = 0; i < spread; i++) {
                week.add(Seasons.weekSlot(arrival) + i, 1.0 / spread, 0);
            }
        }
        double clumping = clumping(arrivals);

        Counts hours = new Counts(DAY_SLOTS);
        for (int slot = 0; slot < WEEK_SLOTS; slot++) {
            hours.add(slot % DAY_SLOTS, week.cases()[slot], week.exposure()[slot]);
        }
        double[] shape = Steps.rates(hours, HOUR_PENALTY * clumping);
        for (int slot = 0; slot < WEEK_SLOTS; slot++) {
            week.exposure()[slot] *= shape[slot % DAY_SLOTS];
        }
        Counts days = week.merged(DAY_SLOTS);
        double[] weights = Steps.rates(days, DAY_PENALTY * clumping);

        double[] shares = new double[WEEK_SLOTS];
        for (int start = 0; start < WEEK_SLOTS; start += DAY_SLOTS) {
            Counts day = new Counts(
                    Arrays.copyOfRange(week.cases(), start, start + DAY_SLOTS),
                    Arrays.copyOfRange(week.exposure(), start, start + DAY_SLOTS));
            double[] own = Steps.rates(day, OWN_SHAPE_PENALTY * clumping);
            boolean differs = Arrays.stream(own).distinct().count() > 1;
            for (int slot = 0; slot < DAY_SLOTS; slot++) {
                shares[start + slot] = shape[slot] * (differs ? own[slot] : weights[start / DAY_SLOTS]);
            }
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares)
                .map(share -> total > 0 ? share / total : 1.0 / WEEK_SLOTS)
                .toArray();
    }

    /** The size of the average case's group of simultaneous arrivals: a group is one piece of evidence, not many. */
    private static double clumping(long[] arrivals) {
        double squares = 0;
        for (int i = 0, run = 0; i < arrivals.length; i++) {
            run = i > 0 && arrivals[i] == arrivals[i - 1] ? run + 1 : 0;
            squares += 2 * run + 1;
        }
        return Math.max(1, squares / Math.max(1, arrivals.length));
    }

    /** The mean gain in log-likelihood of one profile over another, in standard errors. */
    private static double advantage(double[] one, double[] other, long[] arrivals) {
        double floor = 0.02 / WEEK_SLOTS;
        double sum = 0;
        double squares = 0;
        for (long arrival : arrivals) {
            int slot = Seasons.weekSlot(arrival);
            double gain = Math.log((one[slot] + floor) / (other[slot] + floor));
            sum += gain;
            squares += gain * gain;
        }
        return squares == 0 ? 0 : sum / Math.sqrt(squares * clumping(arrivals));
    }
}
