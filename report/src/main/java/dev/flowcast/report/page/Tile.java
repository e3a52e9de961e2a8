package dev.flowcast.report.page;

/** A headline figure. */
public record Tile(String label, String value, String remark) {
    Html html() {
        return Html.of("<div><dt>%s</dt><dd>%s<small>%s</small></dd></div>", label, value, Html.prose(remark));
    }
}
