package dev.flowcast.simulator.expression;

import static java.util.Map.entry;

import dev.flowcast.simulator.random.Distribution;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/** The arithmetic that a formula may use. */
final class Functions {
    static final Map<String, Integer> OPERAND_COUNTS = Map.ofEntries(
            entry("if", 3),
            entry("default", 2),
            entry("min", 2),
            entry("max", 2),
            entry("pow", 2),
            entry("abs", 1),
            entry("sqrt", 1),
            entry("log", 1),
            entry("exp", 1),
            entry("sin", 1),
            entry("cos", 1),
            entry("tan", 1),
            entry("floor", 1),
            entry("ceil", 1),
            entry("round", 1),
            entry("uniform", 2),
            entry("normal", 2),
            entry("lognormal", 2),
            entry("gamma", 2),
            entry("exponential", 1));

    /** The draws that may be given a lowest and a highest value after their own operands. */
    static final Set<String> BOUNDABLE = Set.of("normal", "lognormal", "gamma", "exponential");

    private Functions() {}

    /** Not a number where the operands allow no result. */
    static double apply(String name, double[] operands, RandomGenerator random) {
        boolean bounded = operands.length > 2 && BOUNDABLE.contains(name);
        return bounded ? drawWithin(name, operands, random) : plain(name, operands, random);
    }

    private static double drawWithin(String name, double[] operands, RandomGenerator random) {
        double[] own = Arrays.copyOf(operands, operands.length - 2);
        double min = operands[own.length];
        double max = operands[own.length + 1];
        for (int tries = 0; tries < Distribution.REDRAWS; tries++) {
            double value = plain(name, own, random);
            if (value >= min && value <= max) {
                return value;
            }
        }
        return Math.max(min, Math.min(max, own[0]));
    }

    private static double plain(String name, double[] operands, RandomGenerator random) {
        double x = operands[0];
        double y = operands[operands.length - 1];
        boolean spread = x > 0 && y >= 0 && Double.isFinite(x + y);
        return switch (name) {
            case "+" -> x + y;
            case "-" -> x - y;
            case "*" -> x * y;
            case "/" -> x / y;
            case "%" -> x - y * Math.floor(x / y);
            case "pow" -> Math.pow(x, y);
            case "min" -> Math.min(x, y);
            case "max" -> Math.max(x, y);
            case "abs" -> Math.abs(x);
            case "sqrt" -> Math.sqrt(x);
            case "log" -> Math.log(x);
            case "exp" -> Math.exp(x);
            case "sin" -> Math.sin(x);
            case "cos" -> Math.cos(x);
            case "tan" -> Math.tan(x);
            case "floor" -> Math.floor(x);
            case "ceil" -> Math.ceil(x);
            case "round" -> Math.rint(x);
            case "uniform" -> x + (y - x) * random.nextDouble();
            case "normal" -> x + y * random.nextGaussian();
            case "exponential" -> x * random.nextExponential();
            case "lognormal" -> spread ? new Distribution.LogNormal(x, y).sample(random) : Double.NaN;
            case "gamma" -> spread ? new Distribution.Gamma(x, y).sample(random) : Double.NaN;
            default -> throw new IllegalStateException("The parser let through " + name);
        };
    }
}
