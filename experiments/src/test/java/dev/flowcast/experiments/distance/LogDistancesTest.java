package dev.flowcast.experiments.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LogDistancesTest {
    private static final long HOUR = 3_600_000;

    /** One single-task case for each cycle time. */
    private static EventLog log(String activity, long startHour, long... cycleHours) {
        List<Trace> traces = new ArrayList<>();
        for (long hours : cycleHours) {
            Event event = new Event(activity, "", startHour * HOUR, (startHour + hours) * HOUR);
            traces.add(new Trace("case " + traces.size(), List.of(event)));
        }
        return new EventLog(traces);
    }

    @Test
    void aShiftMovesOnlyTheMeasuresOfAbsoluteTime() {
        Distances distances = new LogDistances(log("A", 1, 1, 2)).to(log("A", 8, 1, 2));
        assertThat(distances.byKey())
                .containsEntry("ngd", 0.0)
                .containsEntry("red", 0.0)
                .containsEntry("ctd", 0.0)
                .containsEntry("emd", 0.0)
                .containsEntry("aed", 7.0)
                .containsEntry("emdWr", 7.0)
                .containsEntry("car", 7.0)
                .containsEntry("ced", 1.0);
    }

    @Test
    void cycleTimesAreComparedInHoursSecondsAndRealBins() {
        // The real range of 200 h makes bins of 2 h: 0 and 99 against 5 and 110.
        Distances distances = new LogDistances(log("A", 0, 0, 200)).to(log("B", 0, 10, 220));
        assertThat(distances.byKey())
                .containsEntry("ngd", 1.0)
                .containsEntry("ctd", 15.0)
                .containsEntry("mae", 15 * 3600.0)
                .containsEntry("emdCt", 8.0);
    }

    @Test
    void distancesAreSymmetricAndZeroBetweenEqualLogs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            EventLog a = log(
                    "A",
                    random.nextInt(-500, 500),
                    random.longs(1 + trial, 0, 300).toArray());
            EventLog b =
                    log("A", random.nextInt(-500, 500), random.longs(7, 0, 300).toArray());
            assertThat(new LogDistances(a).to(a).values().values()).containsOnly(0.0);
            Distances forth = new LogDistances(a).to(b);
            Distances back = new LogDistances(b).to(a);
            for (Measure measure : Measure.values()) {
                if (measure != Measure.EMD_CT) {
                    assertThat(forth.get(measure)).isCloseTo(back.get(measure), within(1e-6));
                }
            }
        }
    }
}
