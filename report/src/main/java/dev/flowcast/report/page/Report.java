package dev.flowcast.report.page;

import dev.flowcast.io.OutputFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/** A page that needs no other file and no network. Its words and tables need no script either. */
public record Report(String title, String subtitle, List<Finding> findings, List<Tile> tiles, List<Section> sections) {
    public static final String FILE = "report.html";

    public static final String WORKBOOK = "results.xlsx";

    private static final String OPENING = "<div class=\"report\">";
    private static final String CLOSING = "</main>";

    /** Writes {@value #FILE}, and the same as {@value #WORKBOOK}, into a folder, but never over a file of the user's. */
    public void writeInto(Path folder) throws IOException {
        OutputFolder.add(folder, staged -> {
            Files.write(staged.resolve(FILE), html().getBytes(StandardCharsets.UTF_8));
            ReportWorkbook.write(this, staged.resolve(WORKBOOK));
        });
    }

    public String html() {
        String script = Assets.script();
        return Html.of(
                        """
                        <!DOCTYPE html>
                        <html lang="en"><head><meta charset="utf-8">
                        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
                        <meta name="viewport" content="width=device-width, initial-scale=1">
                        <title>%s</title><link rel="icon" href="data:,"><style>%s</style></head>
                        <body><main><header><p class="brand">Flowcast report</p><h1>%s</h1></header>
                        <noscript><p>The charts and the diagram need JavaScript.</p></noscript>
                        %s</main>
                        <footer><details><summary>Charts by Apache ECharts, diagram by bpmn.io, map layout by dagre: licences</summary>
                        <pre>%s</pre></details></footer>
                        <script>%s</script></body></html>
                        """,
                        sha256(script),
                        title,
                        Html.verbatim(Assets.style()),
                        title,
                        content(),
                        Assets.licences(),
                        Html.verbatim(script))
                .toString();
    }

    /** What a written report shows below its title, for a page that has the scripts already; empty for another file. */
    public static String contentOf(String html) {
        int from = html.indexOf(OPENING);
        int to = html.indexOf(CLOSING, from);
        return from < 0 || to < 0 ? "" : html.substring(from, to);
    }

    private Html content() {
        return Html.of(
                "%s<p class=\"subtitle\">%s</p><div class=\"findings%s\">%s</div><dl class=\"tiles\">%s</dl>\n%s</div>",
                Html.verbatim(OPENING),
                subtitle,
                isCrowded() ? " crowded" : "",
                Html.join(findings.stream().map(finding -> finding.html(roomFor(finding)))),
                Html.join(tiles.stream().map(Tile::html)),
                Html.join(sections.stream()
                        .filter(section -> !section.blocks().isEmpty())
                        .map(Section::html)));
    }

    /** The first two findings then share a row, and the rest show only their answers. */
    private boolean isCrowded() {
        return findings.size() > 3;
    }

    /** The main answer comes first, after any bad news. */
    private Finding.Room roomFor(Finding finding) {
        int position = findings.indexOf(finding);
        if (finding.tone() != Tone.BAD
                && findings.subList(0, position).stream().allMatch(earlier -> earlier.tone() == Tone.BAD)) {
            return Finding.Room.ALL;
        }
        return isCrowded() && position >= 2 ? Finding.Room.NONE : Finding.Room.SOME;
    }

    private static String sha256(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
