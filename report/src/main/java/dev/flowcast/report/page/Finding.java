package dev.flowcast.report.page;

import java.util.List;
import java.util.Objects;

/** An answer in plain words, at the top of a report. */
public record Finding(String question, Tone tone, String answer, List<String> reasons) {
    public Finding {
        Objects.requireNonNull(tone);
        Objects.requireNonNull(answer);
        reasons = List.copyOf(reasons);
    }

    public Finding askedAs(String other) {
        return new Finding(other, tone, answer, reasons);
    }

    Html html() {
        return Html.of(
                "<article class=\"finding %s\"><h2>%s</h2><p class=\"answer\">%s</p>%s</article>\n",
                tone.style(),
                question,
                Html.prose(answer),
                Html.join(reasons.stream().map(reason -> Html.of("<p>%s</p>", Html.prose(reason)))));
    }
}
