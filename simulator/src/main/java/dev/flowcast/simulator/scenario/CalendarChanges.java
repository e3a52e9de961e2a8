package dev.flowcast.simulator.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.io.NearestName;
import dev.flowcast.simulator.json.CalendarJson;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.OutsideQueue;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes named calendars for everybody who uses them. */
final class CalendarChanges {
    private CalendarChanges() {}

    /** A new name that the scenario does not go on to use can only be a misspelt old one. */
    static CalendarJson read(Parameters parameters, Json changes, JsonNode scenario) {
        Map<String, WorkCalendar> known = new LinkedHashMap<>(parameters.calendars());
        Stream.concat(
                        Stream.of(parameters.arrivals().calendar()),
                        parameters.resources().stream().map(it -> it.calendar()))
                .filter(calendar -> !calendar.name().isEmpty())
                .forEach(calendar -> known.putIfAbsent(calendar.name(), calendar));
        CalendarJson calendars = new CalendarJson(parameters.zone(), known);
        changes.fields().forEach((name, change) -> {
            boolean used = scenario.findValuesAsText("calendar").contains(name)
                    || scenario.findValuesAsText("runs").contains(name)
                    || scenario.findValuesAsText("during").contains(name);
            if (!known.containsKey(name) && !used) {
                throw change.error("the model has no calendar '%s', and the scenario gives it to nobody.%s"
                        .formatted(name, NearestName.hint(name, known.keySet())));
            }
            calendars.define(name, change);
        });
        return calendars;
    }

    static Parameters apply(Parameters parameters, Map<String, WorkCalendar> named) {
        UnaryOperator<WorkCalendar> renewed = calendar -> named.getOrDefault(calendar.name(), calendar);
        Map<String, Activity> activities = new LinkedHashMap<>(parameters.activities());
        activities.replaceAll((key, activity) -> {
            OutsideQueue queue = activity.outsideQueue();
            return activity.withRuns(renewed.apply(activity.runs()))
                    .withOutsideQueue(
                            queue == null
                                    ? null
                                    : new OutsideQueue(
                                            queue.servers(),
                                            queue.duration(),
                                            renewed.apply(queue.calendar()),
                                            queue.disorder()));
        });
        return parameters
                .withActivities(activities)
                .withCalendars(named)
                .withArrivals(parameters
                        .arrivals()
                        .withCalendar(renewed.apply(parameters.arrivals().calendar())))
                .withResources(parameters.resources().stream()
                        .map(resource -> resource.withCalendar(renewed.apply(resource.calendar())))
                        .toList());
    }
}
