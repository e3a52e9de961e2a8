package dev.flowcast.models.arrivals;

import java.math.BigDecimal;
import java.math.MathContext;

/** Keeps a saved forecast easy to read. */
public final class Rounding {
    private static final MathContext DIGITS = new MathContext(5);

    private Rounding() {}

    /** To five significant digits. */
    public static double readable(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
