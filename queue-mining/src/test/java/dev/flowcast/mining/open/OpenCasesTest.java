package dev.flowcast.mining.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenCasesTest {
    private static final long HOUR = 3_600_000;
    private static final long EXPORT = 1000 * HOUR;

    /** A case every hour. After a call, half of them are done, so no activity alone marks the end. */
    private static EventLog calls(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new EventLog(IntStream.range(0, 1000)
                .mapToObj(c -> {
                    long now = c * HOUR;
                    List<Event> events = new ArrayList<>(List.of(new Event("Open", "", now, now)));
                    do {
                        now += (long) (60 * HOUR * random.nextExponential());
                        events.add(new Event("Call", "", now, now));
                    } while (random.nextBoolean());
                    return new Trace("case " + c, events);
                })
                .toList());
    }

    private static double meanCycle(EventLog log) {
        return log.traces().stream().mapToLong(Trace::cycleTime).average().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anExportsOpenCasesAreCountedAndCarriedOnToTheirTrueLength(int seed) {
        EventLog whole = calls(seed);
        OpenCases open = OpenCases.of(whole.until(EXPORT), Export.UNKNOWN);

        assertThat((double) open.count())
                .isCloseTo(
                        whole.traces().stream()
                                .filter(trace -> trace.end() > EXPORT)
                                .count(),
                        withinPercentage(15));
        assertThat(meanCycle(open.completed(seed))).isCloseTo(meanCycle(whole), withinPercentage(8));
        assertThat(meanCycle(open.log())).isLessThan(0.88 * meanCycle(whole));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aLogOfFinishedCasesHasNone(int seed) {
        EventLog whole = calls(seed);

        assertThat(OpenCases.of(whole, Export.UNKNOWN).any()).isFalse();
        assertThat(OpenCases.of(
                                new EventLog(whole.traces().stream()
                                        .filter(trace -> trace.end() < EXPORT)
                                        .toList()),
                                Export.UNKNOWN)
                        .any())
                .isFalse();
    }

    /** A case every hour. Those that the test picks come back after so many hours; the others have ended. */
    private static OpenCases comingBack(IntPredicate picked, long hours) {
        EventLog whole = new EventLog(IntStream.range(0, 1000)
                .mapToObj(c -> {
                    Event open = new Event("Open", "", c * HOUR, c * HOUR);
                    long back = (c + hours) * HOUR;
                    return new Trace(
                            "case " + c,
                            picked.test(c) ? List.of(open, new Event("Reopen", "", back, back)) : List.of(open));
                })
                .toList());
        return OpenCases.of(whole.until(EXPORT), Export.UNKNOWN.at(EXPORT));
    }

    @Test
    void oneCaseThatCameBackVeryLateDoesNotReopenTheOthers() {
        OpenCases open = comingBack(c -> c == 3, 980);

        assertThat(open.chance(0)).isZero();
        assertThat(open.completed(1).traces()).allMatch(trace -> trace.cycleTime() < 1100 * HOUR);
    }

    @Test
    void aLongTimerThatTheLogHasSeenRunOutLeavesOlderCasesFinished() {
        OpenCases open = comingBack(c -> c % 3 == 0, 600);

        assertThat(open.count()).isCloseTo(200, withinPercentage(5));
    }

    @Test
    void whatTheUserKnowsComesFirst() {
        EventLog export = calls(1).until(EXPORT);

        assertThat(OpenCases.of(export, new Export(Set.of("Call"), null, List.of()))
                        .count())
                .isEqualTo(export.traces().stream()
                        .filter(trace -> trace.events().size() == 1)
                        .count());
        assertThat(OpenCases.of(export, Export.UNKNOWN.at(EXPORT + 100 * HOUR)).count())
                .isLessThan(OpenCases.of(export, Export.UNKNOWN).count());
        assertThatThrownBy(() -> OpenCases.of(export, new Export(Set.of("Cal"), null, List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'Call'");
        assertThatThrownBy(() -> OpenCases.of(export, Export.UNKNOWN.at(HOUR)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--exported-at");
    }
}
