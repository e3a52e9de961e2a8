package dev.flowcast.simulator.scenario;

import dev.flowcast.simulator.json.Json;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** New values for some of the shares of a whole. The others divide the rest in today's proportions. */
final class Shares {
    /** Shares are shown to a tenth of a point. */
    private static final double SAME = 0.000_51;

    /** How far rounded shares may miss their total. */
    private static final double ROUNDING = 0.025;

    private Shares() {}

    static boolean restates(double given, double today) {
        return Math.abs(given - today) < SAME;
    }

    /** Refuses shares that leave too much or too little. */
    static void check(Map<Integer, Double> given, int parts, Json place) {
        double sum = sum(given);
        if (sum > 1 + ROUNDING || given.size() == parts && sum < 1 - ROUNDING) {
            throw place.error(
                    "the shares add up to %d %%. Make them add up to 100 %%, or leave one out to take the rest."
                            .formatted(Math.round(100 * sum)));
        }
    }

    /** Adds up to 1. */
    static double[] completed(Map<Integer, Double> given, double[] today) {
        double left = Math.max(0, 1 - sum(given));
        double unmentioned = IntStream.range(0, today.length)
                .filter(part -> !given.containsKey(part))
                .mapToDouble(part -> today[part])
                .sum();
        double[] after = new double[today.length];
        Arrays.setAll(
                after,
                part -> given.getOrDefault(
                        part,
                        unmentioned == 0
                                ? left / Math.max(1, today.length - given.size())
                                : left * today[part] / unmentioned));
        double total = Arrays.stream(after).sum();
        return Arrays.stream(after).map(share -> share / total).toArray();
    }

    private static double sum(Map<Integer, Double> given) {
        return given.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
