package dev.flowcast.mining.causes;

import dev.flowcast.mining.load.Order;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** When people come and go, by the calendar or for another role's task, in order of time. */
final class SeatChanges {
    private static final int OF_DUTY = 1;
    private static final int RETURNS = 2;
    private static final int KINDS = 4;

    private final double[] times;
    private final int[] codes;

    /** Keeps only the spans that touch a period, which in a long log is a small part of them. */
    SeatChanges(List<RoleLog.Seat> seats, double from, double until) {
        DoubleStream.Builder foundTimes = DoubleStream.builder();
        IntStream.Builder foundCodes = IntStream.builder();
        for (int seat = 0; seat < seats.size(); seat++) {
            for (int kind : new int[] {OF_DUTY, 0}) {
                double[] spans = kind == OF_DUTY
                        ? seats.get(seat).offDuty()
                        : seats.get(seat).elsewhere();
                for (int i = 0; i < spans.length; i += 2) {
                    if (spans[i + 1] >= from && spans[i] <= until) {
                        foundTimes.add(Math.max(from, spans[i])).add(spans[i + 1]);
                        foundCodes.add(KINDS * seat + kind).add(KINDS * seat + kind + RETURNS);
                    }
                }
            }
        }
        double[] allTimes = foundTimes.build().toArray();
        int[] allCodes = foundCodes.build().toArray();
        int[] order = Order.by(Arrays.stream(allTimes)
                .mapToLong(time -> Double.doubleToLongBits(time - from))
                .toArray());
        times = Arrays.stream(order).mapToDouble(change -> allTimes[change]).toArray();
        codes = Arrays.stream(order).map(change -> allCodes[change]).toArray();
    }

    int count() {
        return times.length;
    }

    double time(int change) {
        return times[change];
    }

    int seat(int change) {
        return codes[change] / KINDS;
    }

    boolean ofDuty(int change) {
        return (codes[change] & OF_DUTY) != 0;
    }

    boolean returns(int change) {
        return (codes[change] & RETURNS) != 0;
    }
}
