package dev.flowcast.report.page;

import java.util.List;

/** A part of a section. */
@FunctionalInterface
public interface Block {
    Block NONE = () -> Html.EMPTY;

    Html html();

    static Block text(String text) {
        return () -> Html.of("<p class=\"wide\">%s</p>", text);
    }

    /** Nothing, if there are no items. */
    static Block list(String title, List<String> items) {
        return items.isEmpty()
                ? NONE
                : () -> Html.of(
                        "<div class=\"wide notes\"><h3>%s</h3><ul>%s</ul></div>",
                        title, Html.join(items.stream().map(item -> Html.of("<li>%s</li>", item))));
    }
}
