package dev.flowcast.io;

/** The user's text, made fit for one line of a terminal. */
public final class Printable {
    private static final int QUOTED_LENGTH = 60;

    private Printable() {}

    /** Spells out control characters, so that text cannot move the cursor or change colours. */
    public static String of(String text) {
        StringBuilder shown = new StringBuilder();
        for (char c : text.toCharArray()) {
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(Character.isISOControl(c) ? "\\x%02x".formatted((int) c) : c);
            }
        }
        return shown.toString();
    }

    /** In quotes and cut short, for a message. */
    public static String quoted(String text) {
        return "'" + of(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }
}
