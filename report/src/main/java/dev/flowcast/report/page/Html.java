package dev.flowcast.report.page;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup. Text can enter it only as an argument of {@link #of}, which escapes it. */
public final class Html {
    public static final Html EMPTY = new Html("");

    private static final Pattern DURATION =
            Pattern.compile("[+\u2212]?\\b\\d+ (?:d|h|min|s)\\b(?: \\d+ (?:h|min|s)\\b)?");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** @param template a literal, with %s for each argument */
    public static Html of(String template, Object... arguments) {
        Object[] safe = Arrays.stream(arguments)
                .map(argument -> argument instanceof Html html ? html.markup : escape(argument.toString()))
                .toArray();
        return new Html(String.format(Locale.ROOT, template, safe));
    }

    public static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::toString).collect(Collectors.joining()));
    }

    /** Text in which no duration is broken across lines. */
    static Html prose(String text) {
        return new Html(DURATION.matcher(escape(text)).replaceAll("<span class=\"whole\">$0</span>"));
    }

    /** For our own scripts and styles. */
    static Html verbatim(String markup) {
        return new Html(markup);
    }

    @Override
    public String toString() {
        return markup;
    }

    /** What a reader sees of it. */
    String text() {
        return markup.replaceAll("<[^>]*>", "")
                .replace("&quot;", "\"")
                .replace("&gt;", ">")
                .replace("&lt;", "<")
                .replace("&amp;", "&");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
