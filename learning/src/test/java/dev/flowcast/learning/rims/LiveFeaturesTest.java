package dev.flowcast.learning.rims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.Replayer;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.features.RoleCapacity;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.lstm.LstmKernel;
import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.timing.TimeTable;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.spi.Behaviour;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.Method;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LiveFeaturesTest {
    /** Notes what each network is asked and answers; the waiting network is opened first. */
    private static final class Eavesdropper implements Inference {
        final List<List<Window>> asked = new ArrayList<>();
        final List<List<float[]>> answered = new ArrayList<>();

        @Override
        public Predictor open(LstmWeights weights, byte[] archive) {
            List<Window> windows = new ArrayList<>();
            List<float[]> outputs = new ArrayList<>();
            asked.add(windows);
            answered.add(outputs);
            Predictor kernel = LstmKernel.of(weights);
            return window -> {
                windows.add(window.copy());
                outputs.add(kernel.predict(window).clone());
                return outputs.get(outputs.size() - 1);
            };
        }
    }

    @Test
    void theWindowsAskedLiveAreThoseMinedFromTheOutput() {
        TrainedModel model = Samples.train(
                Samples.log(Samples.process("repairs"), 300), Samples.QUICK.withMethod(LearningMethod.RIMS_PLUS));
        Eavesdropper live = new Eavesdropper();
        EventLog output = Samples.log(model.simulation(live), 200);

        Timing timing = model.parts().timing();
        TaskTable tasks = new TaskTable(
                new Replayer(model.process().graph()).replay(output).cases(), timing.activities(), List.of());
        MinedLog mined = new MinedLog(
                tasks,
                new DiscoveredStaff(List.of(), timing.roleOfActivity(), List.of(), List.of()),
                new MinedLoad(tasks, timing.roleOfActivity()),
                RoleCapacity.of(model.process().parameters(), timing.activities(), timing.roleOfActivity()),
                CaseWeights.plain(output, 0),
                Long.MIN_VALUE,
                Long.MAX_VALUE);
        for (Moment moment : Moment.values()) {
            Dataset data = Dataset.build(
                    mined,
                    new PointRecipe(mined, moment, position -> true),
                    moment,
                    moment == Moment.START ? timing.processing() : timing.waiting(),
                    new WeekTime(ZoneOffset.UTC),
                    1);
            assertThat(texts(live.asked.get(moment.ordinal())))
                    .hasSizeGreaterThan(1000)
                    .isEqualTo(texts(data.rows().stream()
                            .map(row -> row.example().window())
                            .toList()));
        }
    }

    private static List<String> texts(List<Window> windows) {
        return windows.stream()
                .map(window -> Arrays.toString(window.tokens()) + Arrays.toString(window.features()))
                .sorted()
                .toList();
    }

    @Test
    void moreLoadChangesWhatTheNetworkIsAskedAndWhatItAnswers() {
        EventLog log = Samples.log(Samples.process("support").withMethod(repliesSlowWhenBusy()), 7000);
        TrainedModel model =
                Samples.train(log, TrainingOptions.defaults().withSteps(160).withWidth(16));
        Eavesdropper quiet = new Eavesdropper();
        Eavesdropper busy = new Eavesdropper();

        Results whenQuiet = run(model, quiet, 0.3);
        Results whenBusy = run(model, busy, 1.1);

        assertThat(meanCasesInProgress(busy)).isGreaterThan(meanCasesInProgress(quiet) + 1);
        assertThat(meanTilt(busy)).isGreaterThan(meanTilt(quiet));
        assertThat(whenBusy.activity("Read customer reply", Measure.OTHER_DELAY).mean())
                .isGreaterThan(1.5
                        * whenQuiet
                                .activity("Read customer reply", Measure.OTHER_DELAY)
                                .mean());
        assertThat(run(model, new Eavesdropper(), 3).warnings())
                .anyMatch(warning -> warning.contains("outside what the networks were trained on"));
    }

    private static Results run(TrainedModel model, Inference inference, double demand) {
        Simulation simulation = model.simulation(inference);
        return simulation
                .withModel(Scenario.parse("{\"arrivals\": {\"rateFactor\": %s}}".formatted(demand), "demand")
                        .apply(model.process()))
                .withOptions(simulation.options().withCases(800).withKeepArriving(false))
                .run();
    }

    private static double meanCasesInProgress(Eavesdropper heard) {
        int loadWidth = LoadTracker.RUNNING_BY_ROLE + 2;
        return heard.asked.get(0).stream()
                .mapToDouble(window -> window.features()[window.features().length - loadWidth + LoadTracker.CASES])
                .average()
                .orElseThrow();
    }

    /** How much the answers favour the long half of the bins. */
    private static double meanTilt(Eavesdropper heard) {
        return heard.answered.get(0).stream()
                .mapToDouble(output -> IntStream.range(0, TimeTable.BINS)
                        .mapToDouble(bin -> (2 * bin < TimeTable.BINS ? -1 : 1) * output[bin])
                        .sum())
                .average()
                .orElseThrow();
    }

    /** Each open ticket adds minutes to a reply's delay, though nobody is kept busy by it. */
    private static Method repliesSlowWhenBusy() {
        return (context, plain) -> {
            int[] open = {0};
            int reply = context.graph().indexOf("ask");
            return new Behaviour(
                    plain.arrivals(),
                    plain.router(),
                    plain.allocator(),
                    (task, now) -> task.node() == reply
                            ? (long) (open[0]
                                    * 600_000
                                    * task.random(Purpose.DELAY).nextDouble(0.8, 1.2))
                            : 0,
                    plain.durations(),
                    new RunListener() {
                        @Override
                        public void caseArrived(CaseView current, long now) {
                            open[0]++;
                        }

                        @Override
                        public void caseEnded(CaseView current, long now) {
                            open[0]--;
                        }
                    });
        };
    }
}
