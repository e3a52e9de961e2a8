package dev.flowcast.simulator.bpmn;

import dev.flowcast.simulator.graph.Repetition;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The constants in a diagram's expressions, in whichever engine's language they are written. */
final class Literals {
    /** ${5} and #{5} of JUEL, =5 and duration("PT1H") of FEEL, and plain quotes. */
    private static final Pattern WRAPPER =
            Pattern.compile("(?s)[$#]\\{(.*)}|=(.*)|duration\\((.*)\\)|@?\"(.*)\"|'(.*)'");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\+?(\\d{1,9})(\\.0*|L)?");
    private static final int MOST_WRAPPERS = 4;

    private Literals() {}

    static String unwrapped(String expression) {
        String text = expression.strip();
        for (int layer = 0; layer < MOST_WRAPPERS; layer++) {
            Matcher wrapper = WRAPPER.matcher(text);
            if (!wrapper.matches()) {
                break;
            }
            text = IntStream.rangeClosed(1, wrapper.groupCount())
                    .mapToObj(wrapper::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow()
                    .strip();
        }
        return text;
    }

    /** {@link Repetition#UNSTATED} for anything but a whole number. */
    static int count(String expression) {
        Matcher number = WHOLE_NUMBER.matcher(unwrapped(expression));
        return number.matches() ? Integer.parseInt(number.group(1)) : Repetition.UNSTATED;
    }
}
