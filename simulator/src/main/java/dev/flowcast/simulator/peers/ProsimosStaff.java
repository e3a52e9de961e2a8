package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.SettingsReader;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads Prosimos's calendars and resources. A profile becomes a role, and an amount becomes so many individuals. */
final class ProsimosStaff {
    private final Json root;
    private final ZoneId zone;
    private final Consumer<String> notes;
    private final Map<String, Json> calendarsById = new HashMap<>();
    private final Map<String, WorkCalendar> calendars = new LinkedHashMap<>();
    private final Map<String, List<String>> namesById = new HashMap<>();
    private final Map<String, Resource> individualsById = new LinkedHashMap<>();
    private final Map<String, List<String>> roles = new LinkedHashMap<>();

    ProsimosStaff(Json root, ZoneId zone, Consumer<String> notes) {
        this.root = root;
        this.zone = zone;
        this.notes = notes;
        root.get("resource_calendars")
                .items()
                .forEach(calendar -> calendarsById.put(calendar.get("id").text(), calendar));
        Map<String, Json> entries = new LinkedHashMap<>();
        for (Json profile : root.get("resource_profiles").items()) {
            profile.get("resource_list")
                    .items()
                    .forEach(entry -> entries.put(entry.get("id").text(), entry));
        }
        Set<String> taken = new HashSet<>();
        entries.forEach((id, entry) -> namesById.put(id, entry.as(json -> expand(id, json, taken))));
        for (Json profile : root.get("resource_profiles").items()) {
            List<String> members = roles.computeIfAbsent(
                    profile.get("name").text(profile.get("id").text("")), role -> new ArrayList<>());
            profile.get("resource_list").items().forEach(entry -> members.addAll(names(entry.get("id"))));
        }
        if (root.has("multitask")) {
            root.get("multitask").get("values").items().forEach(this::readCapacity);
            notes.accept("Multitasking is read as a fixed capacity: the most tasks that are at least 50 % likely.");
        }
    }

    static List<WeeklyPeriod> periods(Json list, boolean fuzzy) {
        List<WeeklyPeriod> periods = new ArrayList<>();
        for (Json item : list.items()) {
            periods.addAll(item.as(period -> PeerCalendars.periods(
                    period.get("from").text(),
                    period.get("to").text(),
                    period.get("beginTime").text(),
                    period.get("endTime").text(),
                    fuzzy ? period.get("probability").number(0) : 1)));
        }
        return periods;
    }

    Parameters addTo(Parameters parameters) {
        return parameters
                .withCalendars(calendars)
                .withResources(List.copyOf(individualsById.values()))
                .withRoles(roles);
    }

    /** The individuals that a resource id stands for. */
    List<String> names(Json id) {
        Resource one = individualsById.get(id.text());
        List<String> names = one != null ? List.of(one.name()) : namesById.get(id.text());
        if (names == null) {
            throw id.error("there is no resource '%s'. List it under resource_profiles.".formatted(id.text()));
        }
        return names;
    }

    private List<String> expand(String id, Json entry, Set<String> taken) {
        int amount = entry.get("amount").integer(0, SettingsReader.MOST_RESOURCES, 1);
        Resource template = Resource.named(id)
                .withCalendar(calendar(entry.get("calendar")))
                .withCostPerHour(cost(entry.get("cost_per_hour")));
        List<String> names = new ArrayList<>();
        for (int number = 0; number < amount; number++) {
            String suffix = amount == 1 ? "" : "_" + number;
            String name = entry.get("name").text(id) + suffix;
            names.add(taken.add(name) ? name : name + " (" + id + ")");
            individualsById.put(id + suffix, template.withName(names.get(number)));
        }
        return names;
    }

    private double cost(Json value) {
        if (value.node().isTextual() && value.text().isBlank()
                || value.exists() && Double.isNaN(PythonNumbers.read(value))) {
            notes.accept(value.place() + ": the cost is unknown, so it counts as 0.");
            return 0;
        }
        return value.number(0);
    }

    private WorkCalendar calendar(Json id) {
        Json definition = calendarsById.get(id.text());
        if (definition == null) {
            throw id.error("there is no calendar '%s'. List it under resource_calendars.".formatted(id.text()));
        }
        boolean fuzzy = root.get("model_type").text("").equals("FUZZY");
        return calendars.computeIfAbsent(
                id.text(),
                name -> definition
                        .as(json ->
                                fuzzy ? fuzzy(json) : WorkCalendar.of(zone, periods(json.get("time_periods"), false)))
                        .withName(name));
    }

    /** A granule is available if either of its two chances comes true. */
    private WorkCalendar fuzzy(Json json) {
        Json size = root.get("granule_size");
        long unit =
                switch (size.get("time_unit").text().toUpperCase(Locale.ROOT)) {
                    case "SECONDS" -> 1000;
                    case "MINUTES" -> 60_000;
                    case "HOURS" -> WeeklyPeriod.HOUR;
                    default -> throw size.get("time_unit").notAmong(List.of("SECONDS", "MINUTES", "HOURS"));
                };
        long granule = size.as(it -> WorkCalendar.ALWAYS
                .withGranule(Math.round(it.get("value").number() * unit))
                .granule());
        double[] present = chances(json.get("time_periods"), granule);
        double[] working = chances(json.get("workload_ratio"), granule);
        List<WeeklyPeriod> periods = new ArrayList<>();
        for (int slot = 0; slot < present.length; slot++) {
            long from = slot * granule % WeeklyPeriod.DAY;
            double chance = 1 - (1 - present[slot]) * (1 - working[slot]);
            if (chance > 0) {
                periods.add(new WeeklyPeriod(
                        DayOfWeek.of((int) (slot * granule / WeeklyPeriod.DAY) + 1), from, from + granule, chance));
            }
        }
        return WorkCalendar.of(zone, periods).withGranule(granule).withDrawnPerTask(true);
    }

    private static double[] chances(Json list, long granule) {
        double[] chances = new double[(int) (WeeklyPeriod.WEEK / granule)];
        for (WeeklyPeriod period : periods(list, true)) {
            long end = period.startInWeek() + period.length();
            for (long slot = period.startInWeek() / granule; slot * granule < end; slot++) {
                chances[(int) (slot % chances.length)] = period.probability();
            }
        }
        return chances;
    }

    private void readCapacity(Json entry) {
        List<Json> levels = new ArrayList<>(entry.get("multitask_info").items());
        for (Json day : entry.get("weekly_probability").items()) {
            day.items()
                    .forEach(
                            period -> levels.addAll(period.get("multitask_info").items()));
        }
        int capacity = levels.stream()
                .filter(level -> level.get("probability").number() >= 0.5)
                .mapToInt(level -> level.get("parallel_tasks").integer(0, 1_000_000))
                .reduce(1, Math::max);
        List<String> names = names(entry.get("resource_id"));
        individualsById.replaceAll(
                (id, resource) -> names.contains(resource.name()) ? resource.withCapacity(capacity) : resource);
    }
}
