package dev.flowcast.learning.times;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Samples;
import dev.flowcast.models.TrainedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimersTest {
    private static final long DAY = 86_400_000;

    /** A quote lapses 20 days after it was sent, however long it took to prepare and however often it was chased. */
    private static EventLog quotes(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new EventLog(IntStream.range(0, 700)
                .mapToObj(c -> {
                    long opened = c * DAY / 2 + random.nextLong(DAY / 2);
                    long sent = opened + random.nextLong(DAY, 6 * DAY);
                    List<Event> events = new ArrayList<>(List.of(task("Request", opened), task("Send", sent)));
                    long answered = sent + (long) (25 * DAY * random.nextExponential());
                    long over = Math.min(answered, sent + 20 * DAY);
                    for (long chased = sent + random.nextLong(DAY, 9 * DAY);
                            chased < over - DAY / 24;
                            chased += random.nextLong(DAY, 9 * DAY)) {
                        events.add(task("Chase", chased));
                    }
                    events.add(task(over == answered ? "Accept" : "Lapse", over));
                    return new Trace("case " + c, events);
                })
                .toList());
    }

    private static Event task(String activity, long start) {
        return new Event(activity, "", start, start + 1000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anExpiryComesOnTimeAfterTheTaskThatStartedIt(int seed) {
        TrainedModel model = Samples.train(quotes(seed), Samples.TABLES_ONLY);
        double[] daysLate = Samples.log(model.simulation(), 1500).traces().stream()
                .map(Trace::events)
                .filter(events -> events.get(events.size() - 1).activity().equals("Lapse"))
                .mapToDouble(events -> (double) (events.get(events.size() - 1).start()
                                        - events.get(1).start())
                                / DAY
                        - 20)
                .toArray();

        assertThat(daysLate.length).isGreaterThan(400);
        assertThat(Arrays.stream(daysLate).filter(late -> Math.abs(late) < 0.01).count())
                .isGreaterThan(daysLate.length * 97 / 100);
        assertThat(model.manifest().notes())
                .filteredOn(note -> note.contains("is timed from '"))
                .singleElement()
                .asString()
                .startsWith("'Lapse' is timed from 'Send'");
    }
}
