package dev.flowcast.simulator.expression;

import dev.flowcast.io.NearestName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a formula by recursive descent, with Python's precedence. */
final class Parser {
    static final Set<String> KEYWORDS = Set.of("and", "or", "not", "true", "false", "True", "False");
    static final Pattern SIGNED_NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final int MOST_TERMS = 100_000;
    private static final int HIGHEST_TREE = 2000;
    private static final int DEEPEST = 100;
    private static final List<List<String>> LEVELS = List.of(
            List.of("or", "||"),
            List.of("and", "&&"),
            List.of("==", "!=", "<=", ">=", "<", ">", "="),
            List.of("+", "-"),
            List.of("*", "//", "/", "%"));
    private static final int COMPARISON = 2;

    private final String text;
    private final boolean ourFunctions;
    private int position;
    private int terms;
    private int depth;

    Parser(String text, boolean ourFunctions) {
        this.ourFunctions = ourFunctions;
        this.text = text;
    }

    Term formula() {
        Term term = level(0);
        skipSpace();
        if (position < text.length()) {
            throw expected("an operator");
        }
        requireLow(term);
        return term;
    }

    /** Evaluation recurses, and a long chain of operators makes a high tree without any brackets. */
    private static void requireLow(Term root) {
        List<Term> level = List.of(root);
        for (int height = 0; !level.isEmpty(); height++) {
            if (height > HIGHEST_TREE || level.size() > MOST_TERMS) {
                throw tooLarge();
            }
            level = level.stream()
                    .flatMap(term -> term instanceof Term.Call call ? call.operands().stream() : Stream.<Term>empty())
                    .toList();
        }
    }

    private Term level(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        if (level == COMPARISON && (accept("not") || accept("!"))) {
            count();
            depth++;
            Term negated = level(level);
            depth--;
            return new Term.Call("not", List.of(negated));
        }
        Term left = level(level + 1);
        for (String operator = operator(level); !operator.isEmpty(); operator = operator(level)) {
            Term right = level(level + 1);
            left = operator.equals("//")
                    ? new Term.Call("floor", List.of(new Term.Call("/", List.of(left, right))))
                    : new Term.Call(operator, List.of(left, right));
            String chained = level == COMPARISON ? operator(level) : "";
            if (!chained.isEmpty()) {
                return new Term.Call("and", List.of(left, new Term.Call(chained, List.of(right, level(level + 1)))));
            }
        }
        return left;
    }

    private String operator(int level) {
        for (String operator : LEVELS.get(level)) {
            if (accept(operator)) {
                return level < COMPARISON || operator.equals("=")
                        ? LEVELS.get(level).get(0)
                        : operator;
            }
        }
        return "";
    }

    private Term signed() {
        count();
        depth++;
        Term term;
        if (accept("-")) {
            Term operand = signed();
            term = operand instanceof Term.Constant constant && constant.value() instanceof Double number
                    ? new Term.Constant(-number)
                    : new Term.Call("-", List.of(new Term.Constant(0.0), operand));
        } else {
            Term base = atom();
            term = accept("**") ? new Term.Call("pow", List.of(base, signed())) : base;
        }
        depth--;
        return term;
    }

    private Term atom() {
        if (accept("(")) {
            Term inner = level(0);
            close();
            return inner;
        }
        if (accept("'") || accept("\"")) {
            return new Term.Constant(quoted());
        }
        if (accept("`")) {
            return new Term.Variable(quoted());
        }
        String number = match(SIGNED_NUMBER);
        if (!number.isEmpty()) {
            return new Term.Constant(Double.parseDouble(number));
        }
        String name = match(NAME);
        if (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false")) {
            return new Term.Constant(name.equalsIgnoreCase("true") ? 1.0 : 0.0);
        }
        if (name.isEmpty() || KEYWORDS.contains(name)) {
            throw expected("a number, a name or quoted text");
        }
        return accept("(") ? call(name) : new Term.Variable(name);
    }

    private Term call(String name) {
        Integer count = Functions.OPERAND_COUNTS.get(name);
        if (count == null && ourFunctions) {
            throw new IllegalArgumentException("The formula \"%s\" uses the unknown function '%s'.%s"
                    .formatted(text, name, NearestName.hint(name, new TreeSet<>(Functions.OPERAND_COUNTS.keySet()))));
        }
        List<Term> operands = new ArrayList<>();
        do {
            operands.add(level(0));
        } while (accept(","));
        close();
        int bounds = Functions.BOUNDABLE.contains(name) ? 2 : 0;
        if (ourFunctions && count != null && operands.size() != count && operands.size() != count + bounds) {
            throw new IllegalArgumentException(
                    "In the formula \"%s\", give '%s' %d values.".formatted(text, name, count));
        }
        return new Term.Call(name, operands);
    }

    /** Up to the quote just read; a doubled one stands for itself. */
    private String quoted() {
        char quote = text.charAt(position - 1);
        StringBuilder content = new StringBuilder();
        while (position < text.length()) {
            char next = text.charAt(position++);
            if (next == quote) {
                if (position == text.length() || text.charAt(position) != quote) {
                    return content.toString();
                }
                position++;
            }
            content.append(next);
        }
        throw expected("a closing " + quote);
    }

    private void close() {
        if (!accept(")")) {
            throw expected("')'");
        }
    }

    private void count() {
        if (++terms > MOST_TERMS || depth > DEEPEST) {
            throw tooLarge();
        }
    }

    private static IllegalArgumentException tooLarge() {
        return new IllegalArgumentException("The formula is too long or too deeply nested. Split it up.");
    }

    private boolean accept(String token) {
        skipSpace();
        int start = position;
        if (Character.isLetter(token.charAt(0)) ? match(NAME).equals(token) : text.startsWith(token, position)) {
            position = start + token.length();
            return true;
        }
        position = start;
        return false;
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException(
                "The formula \"%s\" needs %s at character %d.".formatted(text, what, position + 1));
    }
}
