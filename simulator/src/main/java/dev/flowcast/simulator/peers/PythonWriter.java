package dev.flowcast.simulator.peers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.expression.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts one of our formulas into the Python that Prosimos evaluates. */
final class PythonWriter {
    private static final Term ZERO = new Term.Constant(0.0);
    private static final Term NOTHING = Expression.parse(PythonReader.NOTHING).term();
    private static final Set<String> OPERATORS =
            Set.of("+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "and", "or");
    private static final int MOST_LEAVES = 5000;

    private boolean lost;

    private PythonWriter() {}

    /** Gives the entry its type and values. False if Prosimos has no way to say it. */
    static boolean write(Expression formula, ObjectNode entry) {
        PythonWriter writer = new PythonWriter();
        ArrayNode leaves = entry.arrayNode();
        writer.addLeaves(formula.term(), List.of(), leaves);
        if (leaves.size() == 1 && leaves.get(0).get(0).isEmpty()) {
            entry.put("type", "expression").set("values", leaves.get(0).get(1));
        } else {
            entry.put("type", "dtree").set("values", leaves);
        }
        return !writer.lost;
    }

    /** It has no "if" within a formula, only a list of which the first match counts. */
    private void addLeaves(Term term, List<String> conditions, ArrayNode leaves) {
        List<Term> operands = term instanceof Term.Call call ? call.operands() : List.of();
        if (is(term, "if") && leaves.size() < MOST_LEAVES) {
            addLeaves(
                    operands.get(1),
                    Stream.concat(conditions.stream(), Stream.of(python(operands.get(0))))
                            .toList(),
                    leaves);
            addLeaves(operands.get(2), conditions, leaves);
        } else if (is(term, "default") && mayPassOn(operands.get(0))) {
            addLeaves(operands.get(0), conditions, leaves);
            addLeaves(operands.get(1), conditions, leaves);
        } else if (!term.equals(NOTHING)) {
            ArrayNode leaf = leaves.addArray();
            conditions.forEach(leaf.addArray()::add);
            leaf.add(python(term));
        }
    }

    private static boolean mayPassOn(Term term) {
        return term instanceof Term.Call call
                && ((is(call, "if") && call.operands().get(2).equals(NOTHING))
                        || (is(call, "default") && call.operands().stream().allMatch(PythonWriter::mayPassOn)));
    }

    private String python(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.value() instanceof Double number
                    ? (number < 0 ? "(%s)" : "%s").formatted(PythonReader.number(number))
                    : text(constant.value().toString());
        }
        if (term instanceof Term.Variable variable) {
            lost |= !Expression.nameText(variable.name()).equals(variable.name());
            return Expression.nameText(variable.name());
        }
        Term.Call call = (Term.Call) term;
        List<String> operands = new ArrayList<>();
        for (Term operand : call.operands()) {
            operands.add(python(operand));
        }
        if (OPERATORS.contains(call.name())) {
            return "(" + String.join(" " + call.name() + " ", operands) + ")";
        }
        return function(call, operands);
    }

    private String function(Term.Call call, List<String> operands) {
        String x = operands.get(0);
        String y = operands.get(Math.min(1, operands.size() - 1));
        String bounds = operands.size() > 2
                ? operands.get(operands.size() - 2) + ", " + operands.get(operands.size() - 1)
                : "0, 1e12";
        // These name an operand twice, which would make a draw in it twice.
        if (Set.of("min", "max", "if").contains(call.name())) {
            lost |= operands.stream()
                    .anyMatch(operand -> operand.length() > 10_000
                            || operand.matches(".*\\b(uniform|norm|lognorm|gamma|expon)\\(.*"));
        }
        if (lost) {
            return "0";
        }
        return switch (call.name()) {
            case "not" -> "(not " + x + ")";
            case "abs" -> "fabs(" + x + ")";
            case "round" -> "floor(" + x + " + 0.5)";
            case "min", "max" ->
                "((%s + %s %s fabs(%1$s - %2$s)) / 2)"
                        .formatted(x, y, call.name().equals("min") ? "-" : "+");
            case "if" -> {
                lost = operands.stream().skip(1).anyMatch(operand -> operand.matches("['\"].*"));
                yield "((not not %1$s) * %2$s + (not %1$s) * %3$s)".formatted(x, y, operands.get(2));
            }
            case "default" -> {
                lost = !call.operands().get(1).equals(ZERO);
                yield call.operands().get(0) instanceof Term.Variable ? "(" + x + " + 0)" : x;
            }
            // Its draws are never negative, so a normal one is made far above zero and moved back.
            case "normal" ->
                operands.size() > 2
                        ? "norm(%s, %s, %s)".formatted(x, y, bounds)
                        : "(%s + %s * (norm(10, 1, 0, 20) - 10))".formatted(x, y);
            case "uniform" -> {
                lost = x.contains("uniform(");
                yield "(%1$s + (%2$s - %1$s) * uniform(0, 1))".formatted(x, y);
            }
            case "exponential" ->
                operands.size() > 2
                        ? "expon(%s + %s, %s)".formatted(x, y, bounds)
                        : "expon(%s, %s)".formatted(x, bounds);
            case "lognormal" -> "lognorm(%s, %s ** 2, %s)".formatted(x, y, bounds);
            case "gamma" -> "gamma(%s, %s ** 2, %s)".formatted(x, y, bounds);
            default -> call.name() + "(" + String.join(", ", operands) + ")";
        };
    }

    /** A label stays text: one that would need escaping is not written at all. */
    private String text(String label) {
        lost |= label.contains("\\") || label.contains("\n") || (label.contains("'") && label.contains("\""));
        return label.contains("'") ? '"' + label + '"' : "'" + label + "'";
    }

    private static boolean is(Term term, String function) {
        return term instanceof Term.Call call && call.name().equals(function);
    }
}
