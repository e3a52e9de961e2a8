package dev.flowcast.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class HtmlTest {
    private static final String[] PIECES = {
        "<", ">", "&", "\"", "'", "%s", "&lt;", "</p>", "$1", "2 d 4 h", "\u00e9", " "
    };

    @Test
    void anyTextComesBackUnchangedFromContentAndAttributes() throws Exception {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(8, 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
            Html html = Html.of("<p title=\"%s\">%s</p>", text, Html.prose(text.toString()));
            Element parsed = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html.toString())))
                    .getDocumentElement();

            assertThat(parsed.getAttribute("title"))
                    .isEqualTo(parsed.getTextContent())
                    .isEqualTo(text.toString());
        }
    }

    @Test
    void theScriptCannotEndItsOwnElement() {
        assertThat(Assets.script()).doesNotContainIgnoringCase("</script").doesNotContainIgnoringCase("<script");
    }

    @Test
    void figuresReadAsPeopleSayThem() {
        assertThat(Words.duration(52 * 3600 + 200)).isEqualTo("2 d 4 h");
        assertThat(Words.duration(Double.NaN)).isEqualTo(Words.NO_VALUE);
        assertThat(Words.number(12_345.6)).isEqualTo("12,346");
        assertThat(Words.relative(90, 100)).isEqualTo("\u221210\u00a0%");
        assertThat(Words.signed(-0.0001, "0 points")).isEqualTo("0 points");
        assertThat(Words.relative(1, 0)).isEqualTo(Words.NO_VALUE);
    }

    @Test
    void longReasonsFoldButWarningsAndBadNewsDoNot() {
        String lengthy = "Words. ".repeat(50);

        assertThat(new Finding("Q", Tone.GOOD, "A", List.of("brief", lengthy))
                        .html(Finding.Room.SOME)
                        .toString())
                .containsSubsequence("brief", "<details>", "Words.");
        assertThat(new Finding("Q", Tone.GOOD, "A", List.of(lengthy, Finding.WARNING + "mind", "last"))
                        .html(Finding.Room.SOME)
                        .toString())
                .containsSubsequence("mind", "<details>", "last");
        assertThat(new Finding("Q", Tone.BAD, "A", List.of(lengthy))
                        .html(Finding.Room.SOME)
                        .toString())
                .doesNotContain("<details>");
        assertThat(new Finding("Q", Tone.BAD, "A", List.of(lengthy, "beside the point"))
                        .html(Finding.Room.SOME)
                        .toString())
                .containsSubsequence("Words.", "<details>", "beside the point");
    }
}
