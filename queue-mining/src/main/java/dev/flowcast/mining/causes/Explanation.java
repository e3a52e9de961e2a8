package dev.flowcast.mining.causes;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * One account of why tasks wait, beyond the queue that the log itself shows.
 *
 * @param servers of the outside party, if it has one
 */
public record Explanation(Map<Quantity, Double> values, int servers) {
    public static final Explanation OWN_QUEUE = new Explanation(Map.of(), 0);

    public enum Cause {
        PLAIN_DELAY,
        OTHER_WORK,
        PART_TIME,
        OUTSIDE_QUEUE
    }

    /** A number that an explanation is tuned by. */
    public enum Quantity {
        /** Of each logged wait. */
        DELAY_SHARE(true),
        /** Of people's time on duty. */
        OTHER_WORK_SHARE(true),
        JOB_LENGTH(false),
        SPELL_SHARE(true),
        SPELL_LENGTH(false),
        /** How busy the outside party is. */
        OUTSIDE_LOAD(true),
        /** The coefficient of variation of its handling times. */
        OUTSIDE_SPREAD(false),
        DISORDER(false);

        private final boolean share;

        Quantity(boolean share) {
            this.share = share;
        }

        /** Moves a value on a scale that has no ends. */
        double moved(double value, double by) {
            double stretched = value * Math.exp(by);
            return share ? stretched / (1 - value + stretched) : stretched;
        }
    }

    /** The coefficient of variation of a job of other work, which a log says next to nothing about. */
    public static final double JOB_SPREAD = 0.8;

    public Explanation {
        values = values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(values));
    }

    /** Zero where it has no such part. */
    public double get(Quantity quantity) {
        return values.getOrDefault(quantity, 0.0);
    }

    public boolean has(Cause cause) {
        return values.containsKey(amountOf(cause));
    }

    /** Whether it blames anything but the logged queue and plain delay. */
    public boolean hasMechanism() {
        return has(Cause.OTHER_WORK) || has(Cause.PART_TIME) || has(Cause.OUTSIDE_QUEUE);
    }

    public static Quantity amountOf(Cause cause) {
        return switch (cause) {
            case PLAIN_DELAY -> Quantity.DELAY_SHARE;
            case OTHER_WORK -> Quantity.OTHER_WORK_SHARE;
            case PART_TIME -> Quantity.SPELL_SHARE;
            case OUTSIDE_QUEUE -> Quantity.OUTSIDE_LOAD;
        };
    }

    public Explanation with(Quantity quantity, double value) {
        Map<Quantity, Double> changed = new EnumMap<>(Quantity.class);
        changed.putAll(values);
        changed.put(quantity, value);
        return new Explanation(changed, servers);
    }

    Explanation withServers(int count) {
        return new Explanation(values, count);
    }
}
