package dev.flowcast.report.page;

import java.util.List;

/** A heading, a paragraph that says how to read what follows, and blocks. One without blocks is left out. */
public record Section(String title, String introduction, List<Block> blocks) {
    public Section {
        blocks = blocks.stream().filter(block -> block != Block.NONE).toList();
    }

    public Section(String title, String introduction, Block... blocks) {
        this(title, introduction, List.of(blocks));
    }

    Html html() {
        return Html.of(
                "<section><h2>%s</h2><p class=\"introduction\">%s</p><div class=\"blocks\">%s</div></section>\n",
                title, introduction, Html.join(blocks.stream().map(Block::html)));
    }
}
