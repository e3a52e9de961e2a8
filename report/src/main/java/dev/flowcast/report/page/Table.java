package dev.flowcast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table whose first columns hold text and whose others hold figures. A long one folds in the browser. */
public final class Table implements Block {
    private final String title;
    private final int textColumns;
    private final List<String> headings;
    private final List<Html> rows = new ArrayList<>();
    private String caption = "";

    public Table(String title, int textColumns, List<String> headings) {
        this.title = title;
        this.textColumns = textColumns;
        this.headings = List.copyOf(headings);
    }

    public Table(String title, int textColumns, String... headings) {
        this(title, textColumns, Arrays.asList(headings));
    }

    public Table caption(String text) {
        caption = text;
        return this;
    }

    /** Each cell is text or {@link Html}. Cells beyond the last heading are dropped, for optional columns. */
    public Table row(Object... cells) {
        rows.add(Html.of(
                "<tr><th scope=\"row\">%s</th>%s</tr>\n",
                cells[0],
                Html.join(IntStream.range(1, headings.size())
                        .mapToObj(column -> Html.of("<td class=\"%s\">%s</td>", style(column), cells[column])))));
        return this;
    }

    @Override
    public Html html() {
        Html head = Html.join(IntStream.range(0, headings.size())
                .mapToObj(column ->
                        Html.of("<th scope=\"col\" class=\"%s\">%s</th>", style(column), headings.get(column))));
        return Html.of("""
                <figure class="wide table"><figcaption><h3>%s</h3><p>%s</p></figcaption>
                <div class="scroll" tabindex="0" role="region" aria-label="%s">
                <table><thead><tr>%s</tr></thead><tbody>%s</tbody></table></div></figure>
                """, title, caption, title, head, Html.join(rows.stream()));
    }

    private String style(int column) {
        return column < textColumns ? "text" : "number";
    }
}
