package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.expression.Term;
import dev.flowcast.simulator.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Puts the Python formulas of Prosimos and Simod into our formula language. */
final class PythonReader {
    /** Has no value, so that {@code default} passes on to its other operand. */
    static final String NOTHING = "(0 / 0)";

    private static final String NO_LIMIT = "1e308";
    private static final int LONGEST = 2_000_000;
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
    private static final Set<String> LOGIC = Set.of("==", "!=", "<", "<=", ">", ">=", "and", "or");
    private static final Set<String> UNBOUNDED = Set.of("inf", "nan", "None");

    private final String attribute;

    /** @param attribute the one that the formulas set */
    PythonReader(String attribute) {
        this.attribute = attribute;
    }

    Expression expression(Json formula) {
        return Expression.parse(translated(formula));
    }

    /** The first leaf whose conditions hold gives the value, and with none it is 0. */
    Expression tree(Json leaves) {
        List<String> choices = leaves.list(this::leaf);
        return Expression.parse(choices.isEmpty() ? "0" : "default(" + firstOf(choices) + ", 0)");
    }

    private String leaf(Json leaf) {
        List<Json> pair = leaf.items();
        if (pair.size() != 2) {
            throw leaf.error("give a list of conditions and an expression.");
        }
        List<String> conditions = pair.get(0).list(part -> part.node().isBoolean() ? "true" : translated(part));
        return "if(%s, %s, %s)"
                .formatted(
                        conditions.isEmpty() ? "true" : String.join(" and ", conditions),
                        translated(pair.get(1)),
                        NOTHING);
    }

    /** Split in halves, since Simod's trees have more leaves than a formula may nest. */
    private static String firstOf(List<String> choices) {
        int half = choices.size() / 2;
        return half == 0
                ? choices.get(0)
                : call("default", firstOf(choices.subList(0, half)), firstOf(choices.subList(half, choices.size())));
    }

    private String translated(Json formula) {
        String text = formula.text().replace("math.", "");
        String quoted = Expression.nameText(attribute);
        // Simod writes a column's name as it is, spaces and colons included.
        boolean odd =
                !quoted.equals(attribute) && attribute.chars().anyMatch(Character::isLetter) && !text.contains("`");
        return ours(Expression.parseForeign(odd ? text.replace(attribute, quoted) : text));
    }

    private static String ours(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.value() instanceof Double number
                    ? "(" + number(number) + ")"
                    : Expression.valueText(constant.value());
        }
        if (term instanceof Term.Variable variable) {
            return UNBOUNDED.contains(variable.name()) ? NO_LIMIT : Expression.nameText(variable.name());
        }
        Term.Call call = (Term.Call) term;
        List<String> operands = new ArrayList<>();
        for (Term operand : call.operands()) {
            operands.add(ours(operand));
        }
        String name = call.name();
        String text;
        if (LOGIC.contains(name)) {
            text = "(" + String.join(" " + name + " ", operands) + ")";
        } else if (name.equals("not")) {
            text = "(not " + operands.get(0) + ")";
        } else {
            // There, an operation on an attribute that is not set yet gives 0, as does any other that fails.
            text = call(
                    "default",
                    ARITHMETIC.contains(name) ? String.join(" " + name + " ", operands) : function(call, operands),
                    "0");
        }
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("The formula is too long. Split it up.");
        }
        return text;
    }

    private static String function(Term.Call call, List<String> operands) {
        String x = operands.get(0);
        String y = operands.get(operands.size() - 1);
        return switch (call.name()) {
            case "fix" -> x;
            case "fabs" -> call("abs", x);
            case "trunc" -> call("if", x + " < 0", call("ceil", x), call("floor", x));
            case "log10" -> call("log", x) + " / log(10)";
            case "log2" -> call("log", x) + " / log(2)";
            case "log" -> call("log", x) + (operands.size() > 1 ? " / " + call("log", y) : "");
            case "uniform" ->
                isNegative(call, 1) ? "(" + x + " + " + y + ") / 2" : call("uniform", call("max", "0", x), y);
            case "norm", "lognorm", "gamma", "expon" -> draw(call, operands);
            default -> call(call.name(), operands.toArray(String[]::new));
        };
    }

    /** The operands are those of Prosimos's distributions. It keeps no negative draw, and falls back on the mean. */
    private static String draw(Term.Call call, List<String> operands) {
        int own = call.name().equals("expon") ? 1 : 2;
        if (operands.size() < own || operands.size() > own + 2) {
            throw new IllegalArgumentException("Give '%s' from %d to %d values.".formatted(call.name(), own, own + 2));
        }
        String mean = operands.get(0);
        if (isNegative(call, own + 1)) {
            return mean;
        }
        String lowest = operands.size() > own && !operands.get(own).equals(NO_LIMIT) ? operands.get(own) : "0";
        String min = call("max", "0", lowest);
        String max = operands.size() > own + 1 ? operands.get(own + 1) : NO_LIMIT;
        return switch (call.name()) {
            case "norm" -> call("normal", mean, operands.get(1), min, max);
            case "expon" ->
                min + " + "
                        + call(
                                "exponential",
                                call("if", mean + " < " + lowest, mean, mean + " - " + lowest),
                                "0",
                                max + " - " + min);
            default ->
                call(
                        call.name().equals("gamma") ? "gamma" : "lognormal",
                        mean,
                        call("sqrt", operands.get(1)),
                        min,
                        max);
        };
    }

    private static boolean isNegative(Term.Call call, int operand) {
        return operand < call.operands().size()
                && call.operands().get(operand) instanceof Term.Constant constant
                && constant.value() instanceof Double number
                && number < 0;
    }

    /** With the largest number that a formula can hold in place of an infinite one. */
    static String number(double value) {
        return Double.isInfinite(value) ? (value < 0 ? "-" : "") + NO_LIMIT : String.valueOf(value);
    }

    private static String call(String function, String... operands) {
        return function + "(" + String.join(", ", operands) + ")";
    }
}
