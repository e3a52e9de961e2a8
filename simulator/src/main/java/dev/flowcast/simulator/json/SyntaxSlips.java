package dev.flowcast.simulator.json;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in plain words what the JSON parser found wrong. */
final class SyntaxSlips {
    private static final List<Map.Entry<Pattern, String>> WORDS = List.of(
            slip("Duplicate field '(.*)'", "\"$1\" is given twice. Keep one"),
            slip(".*end-of-input in a comment.*", "a comment is never closed. End it with */"),
            slip(
                    ".*(end-of-input in (VALUE_STRING|field name)|closing quote|CTRL-CHAR, code (9|10|13)\\)\\): has to).*",
                    "a text is not closed on its line. Add the closing quote"),
            slip(".*end-of-input.*", "the file ends too early. Add the missing } or ]"),
            slip("Unexpected close marker '(.)'.*", "the $1 closes nothing that is open. Check the brackets"),
            slip(".*[\u201C\u201D\u201E\u2018\u2019].*", "it has curly quotes. Use straight ones"),
            slip(".*code 160\\).*", "it has a non-breaking space. Type a plain one"),
            slip(
                    "Unexpected character \\('(.)'.*expecting comma.*",
                    "a comma is missing before the $1, or a value such as \"45m\" lacks its quotes"),
            slip(
                    ".*expecting a colon.*",
                    "a colon is missing after a name, or a number has a decimal comma in place of a point"),
            slip(
                    "Unrecognized token '([^']*)'.*",
                    "$1 is no value. Put text in quotes, and write true, false and null in lower case"),
            slip("Unrecognized character escape.*", "a backslash stands alone. Double it, or use / in a path"),
            slip(".*(numeric value|Number value).*", "a number is malformed. Write it like 1.5"),
            slip(
                    "Unexpected character \\('([,}\\]])'.*",
                    "a value is missing before the $1, or there is a comma too many"),
            slip("Unexpected character \\('(.)'.*", "the $1 does not belong here. Remove it, or put it in quotes"),
            slip(
                    ".*exceeds the maximum.*",
                    "it is nested too deeply, or a value is too long. Check that it is the right file"));

    private SyntaxSlips() {}

    static String inWords(String parserMessage) {
        for (Map.Entry<Pattern, String> slip : WORDS) {
            Matcher matcher = slip.getKey().matcher(parserMessage);
            if (matcher.matches()) {
                return matcher.replaceFirst(slip.getValue());
            }
        }
        return "it cannot be read here. Check the quotes, commas and brackets";
    }

    private static Map.Entry<Pattern, String> slip(String parserWords, String ourWords) {
        return Map.entry(Pattern.compile(parserWords, Pattern.DOTALL), ourWords);
    }
}
