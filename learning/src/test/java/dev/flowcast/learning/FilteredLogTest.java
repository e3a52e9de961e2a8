package dev.flowcast.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.LogFilter;
import dev.flowcast.eventlog.LogOrigin;
import dev.flowcast.eventlog.LogReading;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.open.Export;
import dev.flowcast.mining.open.OpenCases;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FilteredLogTest {
    private static final long DAY = 86_400_000;
    private static final long EXPORTED = 59 * DAY;

    /** Cases arrive for 59 days. Seven in ten are paid after 10 days on average, and the rest refused after 3. */
    private static final EventLog TRUTH = claims();

    @Test
    void keepingOneEndingDoesNotLeaveOnlyTheFastCases() {
        EventLog exported = TRUTH.until(EXPORTED);
        assertThat(meanCycle(paid(exported))).isLessThan(0.85 * meanCycle(paid(TRUTH)));

        for (Set<String> ends : List.of(Set.<String>of(), Set.of("Pay", "Refuse"))) {
            FilteredLog part = filtered(exported, endsWithPay(null), new Export(ends, null, List.of()));

            assertLearnsThePaidCases(part.reading().log(), part.export());
        }
    }

    @Test
    void aPeriodsEndReachesTrainingThroughTheLogsOrigin() {
        LogReading part =
                filtered(TRUTH, endsWithPay("1970-02-28"), Export.UNKNOWN).reading();

        Export export = TrainingOptions.defaults().withOrigin(part.origin()).export();

        assertThat(export.takenAt()).isEqualTo(EXPORTED);
        assertLearnsThePaidCases(part.log(), export);
    }

    @Test
    void anEndActivityCannotBeLeftOut() {
        LogFilter filter = new LogFilter(null, null, Map.of(), Map.of(), List.of(), List.of(), List.of("Pay"));

        assertThatThrownBy(() -> filtered(TRUTH, filter, new Export(Set.of("Pay"), null, List.of())))
                .hasMessageContaining("finished cases would look open");
    }

    private static void assertLearnsThePaidCases(EventLog log, Export export) {
        List<Trace> learned = OpenCases.of(log, export).completed(1).traces();

        assertThat(meanCycle(learned)).isCloseTo(meanCycle(paid(TRUTH)), withinPercentage(7));
        assertThat(learned.size()).isCloseTo(paid(TRUTH).size(), withinPercentage(3));
    }

    private static LogFilter endsWithPay(@Nullable String until) {
        return new LogFilter(null, until, Map.of(), Map.of(), List.of(), List.of("Pay"), List.of());
    }

    private static FilteredLog filtered(EventLog log, LogFilter filter, Export export) {
        LogReading whole = new LogReading(log, List.of(), "", "", Map.of(), List.of(), LogOrigin.UNKNOWN);
        return FilteredLog.of(whole, filter, export, ZoneOffset.UTC);
    }

    private static List<Trace> paid(EventLog log) {
        return log.traces().stream()
                .filter(trace -> trace.events().stream()
                        .anyMatch(event -> event.activity().equals("Pay")))
                .toList();
    }

    private static double meanCycle(List<Trace> traces) {
        return traces.stream().mapToLong(Trace::cycleTime).average().orElseThrow();
    }

    private static EventLog claims() {
        Random random = new Random(5);
        return new EventLog(IntStream.range(0, 3000)
                .mapToObj(id -> {
                    long start = (long) (random.nextDouble() * (EXPORTED - 1000));
                    boolean paid = random.nextDouble() < 0.7;
                    long end = start + 1000 + (long) (random.nextExponential() * (paid ? 10 : 3) * DAY);
                    return new Trace(
                            "c" + id,
                            List.of(
                                    new Event("Claim", "Ann", start, start),
                                    new Event(paid ? "Pay" : "Refuse", "Ann", end, end)));
                })
                .toList());
    }
}
