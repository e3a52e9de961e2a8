package dev.flowcast.cli.console;

import dev.flowcast.io.Printable;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Aligned columns for the terminal. Cells are printed as text: control characters in them are spelt out. */
public final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet rightAligned = new BitSet();
    private final boolean hasHeader;

    /** Without headings, the table is a plain list, such as names and values. */
    public TextTable(String... headings) {
        hasHeader = headings.length > 0;
        if (hasHeader) {
            row(headings);
        }
    }

    /** @param columns counted from 0 */
    public TextTable alignRight(int... columns) {
        Arrays.stream(columns).forEach(rightAligned::set);
        return this;
    }

    public TextTable row(String... cells) {
        rows.add(Arrays.stream(cells).map(Printable::of).toList());
        return this;
    }

    /** "12,345". */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Three significant digits, or all those before the point: "0.0123", "4.5", "12,345". */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        return Math.abs(value) >= 100
                ? count(Math.round(value))
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            out.println(line(rows.get(i), widths));
            if (i == 0 && hasHeader) {
                out.println(Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining(GAP)));
            }
        }
        out.flush();
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            String padding = " ".repeat(widths[i] - width(row.get(i)));
            line.append(rightAligned.get(i) ? padding + row.get(i) : row.get(i) + padding)
                    .append(GAP);
        }
        return line.toString().stripTrailing();
    }

    /** Terminal columns: none for a combining accent, two for East Asian characters and emoji. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int c) {
        return c >= 0x2E80 && c <= 0xD7A3 || c >= 0xFF01 && c <= 0xFF60 || c >= 0x1F300;
    }
}
