package dev.flowcast.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.scenario.RenamedTasks;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the editable files said when training wrote them, by which a later edit can be told.
 *
 * @param tasks names by id
 * @param standIns a parameter file of the values that stand beside {@code "learned": true}
 */
public record AsTrained(Map<String, String> tasks, JsonNode standIns) {
    static final String FILE = "learned/as-trained.json";
    static final int SINCE_FORMAT = 3;

    /** For the trainer, once the diagram and the parameters are final. */
    public static void record(ModelFolder files) {
        Parameters parameters = ModelReader.parameters(files);
        Map<String, Activity> activities = new LinkedHashMap<>();
        parameters.activities().forEach((key, activity) -> {
            if (activity.learned()) {
                activities.put(
                        key,
                        Activity.DEFAULT
                                .withDuration(activity.duration())
                                .withDurationByResource(activity.durationByResource())
                                .withDurationFactor(activity.durationFactor())
                                .withCaseFactors(activity.caseFactors()));
            }
        });
        Map<String, Gateway> gateways = new LinkedHashMap<>(parameters.gateways());
        gateways.values().removeIf(gateway -> !gateway.learned());
        Parameters standIns = Parameters.DEFAULT.withActivities(activities).withGateways(gateways);
        if (parameters.arrivals().learned()) {
            standIns = standIns.withArrivals(parameters.arrivals().withCalendar(WorkCalendar.ALWAYS));
        }
        files.putJson(
                FILE,
                new AsTrained(
                        RenamedTasks.namesIn(ModelReader.diagram(files, parameters)),
                        Json.parse(ParametersJson.toText(standIns), FILE).node()));
    }

    Parameters parameters() {
        return ParametersJson.read(Json.of(standIns, FILE), ZoneOffset.UTC);
    }
}
