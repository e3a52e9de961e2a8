package dev.flowcast.learning.parts;

import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.Person;
import dev.flowcast.learning.times.NetworkPairLearner;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a user should know about a model before trusting its answers. */
public final class TrainingNotes {
    private static final int NAMES_SHOWN = 5;

    private TrainingNotes() {}

    public static List<String> onWhatIsMissing(DiscoveredStaff staff, NetworkPairLearner.Result learned) {
        List<String> notes = new ArrayList<>();
        if (staff.people().isEmpty()) {
            notes.add(
                    "The log names no resources, so nothing queues: all waiting is learned as delay, and staffing scenarios have nobody to change.");
        }
        if (learned.curves().isEmpty()) {
            notes.add(
                    "The log is too small or too regular to train a network on, so times are drawn from those observed.");
        }
        return notes;
    }

    public static List<String> onLeaversAndLoad(DiscoveredStaff staff, NetworkPairLearner.Result learned) {
        List<String> notes = new ArrayList<>();
        List<String> gone = staff.people().stream()
                .filter(person -> !person.stillThere())
                .map(Person::name)
                .toList();
        if (!gone.isEmpty()) {
            notes.add("These resources stopped working well before the log's end, and are left out: " + listed(gone)
                    + ".");
        }
        Timing timing = learned.timing();
        noteLoad("delay before", timing.waiting(), timing, notes);
        noteLoad("duration of", timing.processing(), timing, notes);
        return notes;
    }

    private static void noteLoad(String what, TimeModel model, Timing timing, List<String> notes) {
        List<String> activities = IntStream.range(0, timing.activities().size())
                .filter(activity -> model.load().get(activity).usesAny()
                        || model.effects().get(activity).exists())
                .mapToObj(timing.activities()::get)
                .toList();
        if (!activities.isEmpty()) {
            notes.add("Beyond queueing, the load affects the %s %s.".formatted(what, listed(activities)));
        }
    }

    private static String listed(List<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining("', '", "'", "'"));
        return names.size() > NAMES_SHOWN ? shown + " and " + (names.size() - NAMES_SHOWN) + " more" : shown;
    }
}
