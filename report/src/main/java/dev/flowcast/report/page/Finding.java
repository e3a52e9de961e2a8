package dev.flowcast.report.page;

import java.util.List;

/** An answer in plain words, at the top of a report. */
public record Finding(String question, Tone tone, String answer, List<String> reasons) {
    Html html() {
        return Html.of(
                "<article class=\"finding %s\"><h2>%s</h2><p class=\"answer\">%s</p>%s</article>\n",
                tone.style(),
                question,
                answer,
                Html.join(reasons.stream().map(reason -> Html.of("<p>%s</p>", reason))));
    }
}
