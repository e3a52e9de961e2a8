package dev.flowcast.learning.profiles;

import dev.flowcast.io.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The paper's five ways to model resources: single or multiple pools, with or without own performance and availability. */
public enum Variant {
    SP_NP_NA,
    MP_NP_NA,
    MP_DP_NA,
    MP_NP_DA,
    SP_DP_DA;

    public static Variant named(String name) {
        return Arrays.stream(values())
                .filter(variant -> variant.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no variant '%s'. Choose one of %s.".formatted(name, List.of(values()))));
    }

    boolean pooled() {
        return name().startsWith("MP");
    }

    boolean ownPerformance() {
        return name().contains("DP");
    }

    boolean ownAvailability() {
        return name().endsWith("DA");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
