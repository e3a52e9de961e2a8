package dev.flowcast.learning.des;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Offices;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.parameters.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryLogsTest {
    private static final long WEEK = 7 * 24 * 3_600_000L;
    private static final String OFFICE = """
            'calendars': {'day': [{'days': 'Mon-Fri', 'from': '08:00', 'to': '16:00'}]},
            'arrivals': {'interval': {'type': 'exponential', 'mean': '90m'}, 'calendar': 'day'},
            """;

    private static TrainedModel learned(EventLog log) {
        return Trainer.train(log, TrainingOptions.defaults().withMethod(LearningMethod.DES), TrainingProgress.SILENT);
    }

    private static EventLog log(String desk, String repair, int cases) {
        return Samples.log(Offices.of("start>Book>Repair>end", OFFICE + """
                        'roles': {'Front': {'size': 1, 'calendar': 'day'}, 'Desk': {'calendar': 'day', %s}},
                        'activities': {'Book': {'roles': 'Front', 'duration': '3m'}, 'Repair': {'roles': 'Desk', %s}}""".formatted(desk, repair)), cases);
    }

    private static double meanCycle(EventLog log) {
        return log.traces().stream().mapToLong(Trace::cycleTime).average().orElseThrow();
    }

    private static Resource desk(TrainedModel model) {
        return model.process().parameters().resources().stream()
                .filter(resource -> resource.name().equals("Desk 1"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void peopleFinishOrPauseATaskAsTheyDidInTheLog(boolean overtime) {
        Resource desk = desk(learned(log("'size': 1, 'overtime': " + overtime, "'duration': '40m'", 400)));
        assertThat(desk.overtime()).isEqualTo(overtime);
        assertThat(desk.capacity()).isEqualTo(1);
    }

    @Test
    void aSharedAccountWorksOnSeveralTasksAtOnce() {
        EventLog log = log("'size': 1, 'capacity': 4", "'duration': '3h'", 400);
        TrainedModel model = learned(log);
        assertThat(desk(model).capacity()).isEqualTo(4);
        assertThat(meanCycle(model.simulation().log(0))).isCloseTo(meanCycle(log), withinPercentage(25));
    }

    @Test
    void waitsAsLongAsHalfTheLogAreKept() {
        EventLog log = log("'size': 2", "'duration': '10m', 'delay': '21d'", 80);
        assertThat(meanCycle(learned(log).simulation().log(0))).isCloseTo(3.0 * WEEK, withinPercentage(10));
    }

    @Test
    void aGapInTheLoggingIsNamedAndDoesNotLowerDemand() {
        EventLog whole = log("'size': 2", "'duration': '10m'", 600);
        assertThat(LoggingGaps.of(whole).stretches()).isEmpty();
        TrainedModel model = learned(new EventLog(whole.traces().stream()
                .filter(trace ->
                        trace.start() < whole.firstStart() + 5 * WEEK || trace.start() > whole.firstStart() + 16 * WEEK)
                .toList()));
        assertThat(model.process().parameters().arrivals().interval().mean())
                .isCloseTo(90 * 60_000, withinPercentage(15));
        assertThat(model.manifest().notes()).anyMatch(note -> note.contains("gap from 2025-02"));
    }
}
