package dev.flowcast.report.page;

import java.util.List;
import java.util.Objects;

/** An answer in plain words, at the top of a report. */
public record Finding(String question, Tone tone, String answer, List<String> reasons) {
    /** Opens a reason that must stay in sight. */
    public static final String WARNING = "Warning: ";

    /** How many characters of the reasons stay in sight. The first screen must have room for a picture too. */
    enum Room {
        ALL(Integer.MAX_VALUE),
        SOME(260),
        NONE(0);

        private final int characters;

        Room(int characters) {
            this.characters = characters;
        }
    }

    public Finding {
        Objects.requireNonNull(tone);
        Objects.requireNonNull(answer);
        reasons = List.copyOf(reasons);
    }

    public Finding askedAs(String other) {
        return new Finding(other, tone, answer, reasons);
    }

    Html html(Room room) {
        int open = openReasons(room);
        return Html.of(
                "<article class=\"finding %s\"><h2>%s</h2><p class=\"answer\">%s</p>%s%s</article>\n",
                tone.style(),
                question,
                Html.prose(answer),
                paragraphs(reasons.subList(0, open)),
                open == reasons.size()
                        ? Html.EMPTY
                        : Html.of(
                                "<details><summary>%s</summary>%s</details>",
                                open == 0 ? "Why" : "More", paragraphs(reasons.subList(open, reasons.size()))));
    }

    /** The rest are a click away. Warnings never are, nor is the first reason for bad news. */
    private int openReasons(Room room) {
        int open = 0;
        int length = 0;
        for (int index = 0; index < reasons.size(); index++) {
            length += reasons.get(index).length();
            if (length <= room.characters
                    || tone == Tone.BAD && index == 0
                    || reasons.get(index).startsWith(WARNING)) {
                open = index + 1;
            }
        }
        return open;
    }

    private static Html paragraphs(List<String> reasons) {
        return Html.join(reasons.stream().map(reason -> Html.of("<p>%s</p>", Html.prose(reason))));
    }
}
