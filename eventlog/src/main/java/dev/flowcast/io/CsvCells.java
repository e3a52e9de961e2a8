package dev.flowcast.io;

/** Text as a cell of a comma-separated file. */
public final class CsvCells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CsvCells() {}

    /** For event logs: quoted where needed, and otherwise unchanged, so that it reads back exactly. */
    public static String exact(String text) {
        boolean quote = !text.equals(text.strip());
        for (int i = 0; i < text.length() && !quote; i++) {
            char c = text.charAt(i);
            quote = c == ',' || c == '"' || c == '\n' || c == '\r';
        }
        return quote ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** For names in tables meant for spreadsheets: {@link #defused}, then quoted. Not for numbers. */
    public static String forSpreadsheet(String name) {
        String text = defused(name);
        // Spreadsheets in many countries split at semicolons, which would start a new cell inside the name.
        boolean splits = text.indexOf(';') >= 0 || text.indexOf('\t') >= 0;
        return splits ? '"' + text.replace("\"", "\"\"") + '"' : exact(text);
    }

    /** Puts an apostrophe before a name that a spreadsheet would run as a formula. Does not quote. */
    public static String defused(String name) {
        return startsFormula(name) || startsFormula(name.stripLeading()) ? "'" + name : name;
    }

    private static boolean startsFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
