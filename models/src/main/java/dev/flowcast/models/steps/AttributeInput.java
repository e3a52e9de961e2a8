package dev.flowcast.models.steps;

import dev.flowcast.models.lstm.SparseRow;
import dev.flowcast.simulator.expression.Expression;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a network is told of one attribute.
 *
 * @param labels for a category, those with an input of their own
 * @param quantiles for a number, ascending
 */
public record AttributeInput(String name, List<String> labels, List<Double> quantiles) {
    /** A number is given as its rank and as the band that it lies in; one with no value has neither. */
    public static final int BANDS = 5;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d+)?");

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Equal for 2, "2" and "2.0". */
    public static String label(@Nullable Object value) {
        String text = value == null ? "" : Expression.plain(value);
        return text.indexOf('.') > 0 && isNumber(text) ? Expression.plain(Double.parseDouble(text)) : text;
    }

    public int width() {
        return quantiles.isEmpty() ? labels.size() : BANDS + 1;
    }

    /** The position of its label or band; negative for a value with none. */
    public int group(@Nullable Object value) {
        String text = label(value);
        return quantiles.isEmpty()
                ? labels.indexOf(text)
                : isNumber(text) ? Math.min(BANDS - 1, (int) (BANDS * rank(text))) : -1;
    }

    void write(@Nullable Object value, int offset, SparseRow into) {
        int group = group(value);
        if (group >= 0) {
            into.add(offset + group, 1);
            if (!quantiles.isEmpty()) {
                into.add(offset + BANDS, (float) (4 * rank(label(value)) - 2));
            }
        }
    }

    private double rank(String number) {
        double value = Double.parseDouble(number);
        int below = 0;
        while (below < quantiles.size() && quantiles.get(below) <= value) {
            below++;
        }
        return (double) below / quantiles.size();
    }
}
