package dev.flowcast.mining.open;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Groups the pauses of a log by what their case had done, as finely as there are enough of them. */
final class Situations {
    /** The share of cases that went on is then known to about a tenth. */
    private static final int FEWEST_PAUSES = 30;

    /** Never, once, and again. Finer counts would leave too few cases in a situation. */
    private static final int REPEATS_TOLD_APART = 2;

    /** @param done a hash of the activities so far and roughly how often; 0 for any */
    private record Key(String activity, long done) {}

    private final List<Key[]> keys = new ArrayList<>();
    private final List<List<Pause>> pauses = new ArrayList<>();
    private final Map<Key, List<Pause>> groups = new HashMap<>();
    private final Map<Key, Silences> estimates = new HashMap<>();

    Situations(EventLog log, long[] watchedUntil) {
        List<Trace> traces = log.traces();
        long opens = LogWindow.opens(log);
        for (int c = 0; c < traces.size(); c++) {
            List<Event> events = traces.get(c).events();
            Map<String, Integer> counts = new HashMap<>();
            Key[] own = new Key[events.size()];
            long done = 0;
            pauses.add(Pause.of(traces.get(c), c, watchedUntil[c]));
            for (Pause pause : pauses.get(c)) {
                String activity = events.get(pause.position()).activity();
                done += counts.merge(activity, 1, Integer::sum) <= REPEATS_TOLD_APART
                        ? SplitMix.combine(1, activity)
                        : 0;
                own[pause.position()] = new Key(activity, done);
                // A pause from before the window is in the log only because its case went on.
                if (pause.from() >= opens || pause.last()) {
                    groups.computeIfAbsent(own[pause.position()], key -> new ArrayList<>())
                            .add(pause);
                    groups.computeIfAbsent(new Key(activity, 0), key -> new ArrayList<>())
                            .add(pause);
                }
            }
            keys.add(own);
        }
    }

    List<Pause> pausesOf(int inCase) {
        return pauses.get(inCase);
    }

    Pause lastOf(int inCase) {
        return pauses.get(inCase).get(pauses.get(inCase).size() - 1);
    }

    /** Equal for pauses that are in the same group. */
    Object kindOf(Pause pause) {
        return key(pause);
    }

    Object activityOf(Pause pause) {
        return key(pause).activity();
    }

    Silences like(Pause pause) {
        return estimate(key(pause));
    }

    /** All that follow the same activity. */
    Silences roughlyLike(Pause pause) {
        return estimate(new Key(key(pause).activity(), 0));
    }

    private Silences estimate(Key key) {
        return estimates.computeIfAbsent(key, same -> new Silences(groups.getOrDefault(key, List.of())));
    }

    private Key key(Pause pause) {
        Key exact = keys.get(pause.inCase())[pause.position()];
        return groups.getOrDefault(exact, List.of()).size() >= FEWEST_PAUSES ? exact : new Key(exact.activity(), 0);
    }
}
