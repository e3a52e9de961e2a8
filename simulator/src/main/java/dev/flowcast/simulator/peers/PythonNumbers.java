package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.json.Json;
import java.util.Locale;

/** Numbers as Python writes them, which may be infinite or unknown. */
final class PythonNumbers {
    private PythonNumbers() {}

    static double read(Json value) {
        return switch (value.node().asText().strip().toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> value.number();
        };
    }
}
