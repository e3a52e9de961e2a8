package dev.flowcast.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/** A BPMN diagram whose tasks are coloured by their waiting time or their frequency. */
public record HeatMap(String caption, String bpmn, List<Task> tasks) implements Block {
    public record Task(String id, String name, double waitSeconds, double perCase) {}

    @Override
    public Html html() {
        return Html.of("""
                <figure class="wide"><figcaption><h3>The process</h3><p>%s</p></figcaption>
                <div class="diagram" data-diagram="%s"></div></figure>
                """, caption, new ObjectMapper().<JsonNode>valueToTree(this));
    }
}
