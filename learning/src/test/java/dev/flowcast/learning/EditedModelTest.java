package dev.flowcast.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A person's edits to a trained model's files count, or are named. */
class EditedModelTest {
    private static final Simulation TRUTH = Offices.of("start>Sort>xor>Reply>end xor>File>end", """
            'arrivals': {'interval': {'type': 'exponential', 'mean': '2h'}}, 'roles': {'Desk': {'size': 3}},
            'gateways': {'xor': {'probabilities': {'Reply': 0.3}}},
            'activities': {'Sort': {'roles': 'Desk', 'duration': {'type': 'gamma', 'mean': '6m', 'sd': '2m'}},
              'Reply': {'roles': 'Desk', 'duration': '20m', 'delay': '5h'}, 'File': {'roles': 'Desk', 'duration': '2m'}}""");
    private static TrainedModel trained;

    @TempDir
    private Path scratch;

    private Path folder;

    @BeforeAll
    static void train() {
        trained = Samples.train(Samples.log(TRUTH, 300), Samples.TABLES_ONLY);
    }

    @BeforeEach
    void save() {
        folder = scratch.resolve("model");
        trained.save(folder);
    }

    private void rename(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace('"' + from + '"', '"' + to + '"'));
    }

    private void edit(Consumer<ObjectNode> change) throws IOException {
        ObjectNode tree =
                (ObjectNode) Json.read(folder.resolve("parameters.json")).node();
        change.accept(tree);
        Files.writeString(folder.resolve("parameters.json"), tree.toString());
    }

    private Results run() {
        return TrainedModel.load(folder).simulation().run();
    }

    private static Map.Entry<String, Gateway> split() {
        return trained.process().parameters().gateways().entrySet().stream()
                .filter(gateway -> gateway.getValue().probabilities().size() > 1)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aChangedDurationAndIntervalTakeOverFromWhatWasLearned() throws IOException {
        assertThat(run().notes()).isEmpty();
        edit(tree -> {
            tree.withObject("/activities/Sort").put("duration", "25m");
            tree.withObject("/arrivals").put("interval", "10h");
        });
        List<Trace> cases = TrainedModel.load(folder).simulation().log(0).traces();
        assertThat(cases.get(100).start() - cases.get(0).start()).isCloseTo(1000 * 3_600_000L, withinPercentage(1));
        assertThat(run().activity("Sort", Measure.WORKING_TIME).mean()).isCloseTo(1500, withinPercentage(5));
        assertThat(String.join("\n", run().notes())).contains("duration of 'Sort'", "arrival interval");
    }

    @Test
    void changedProbabilitiesTakeOver() throws IOException {
        String flow = split().getValue().probabilities().keySet().iterator().next();
        edit(tree -> tree.withObject("/gateways/" + split().getKey())
                .putObject("probabilities")
                .put(flow, 1));
        assertThat(TrainedModel.load(folder).simulation().log(0).activities()).hasSize(2);
    }

    @Test
    void aRenamedTaskKeepsWhatWasLearnedWhetherOrNotTheParametersFollow() throws IOException {
        double before = run().process(Measure.CYCLE_TIME).mean();
        for (String file : List.of("process.bpmn", "parameters.json")) {
            rename(file, "Reply", "Antworten");
            assertThat(run().process(Measure.CYCLE_TIME).mean()).isEqualTo(before);
            assertThat(run().notes()).singleElement().asString().contains("'Antworten'", "'Reply'");
        }
    }

    @Test
    void aTaskRenamedInAScenariosDiagramKeepsWhatWasLearned() {
        ProcessGraph edited = BpmnReader.parse(trained.bpmn().replace("\"Reply\"", "\"Answer\""));
        ProcessModel model = Scenario.parse("{}", "redrawn").withGraph(edited).apply(trained.process());
        assertThat(trained.simulation()
                        .withModel(model)
                        .run()
                        .process(Measure.CYCLE_TIME)
                        .mean())
                .isEqualTo(run().process(Measure.CYCLE_TIME).mean());
    }

    @Test
    void aTaskWithANewIdAndNameNamesTheOneThatIsLost() throws IOException {
        String id = trained.process().graph().nodes().stream()
                .filter(node -> node.name().equals("Reply"))
                .findFirst()
                .orElseThrow()
                .id();
        rename("process.bpmn", id, "Activity_1x");
        rename("process.bpmn", "Reply", "Answer");
        assertThat(run().notes()).anyMatch(note -> note.contains("no longer has 'Reply'") && note.contains("'Answer'"));
    }

    @Test
    void aScenarioThatGivesSharesKeepsTheLearnedRouting() {
        Map.Entry<String, Double> branch =
                split().getValue().probabilities().entrySet().iterator().next();
        for (double share : new double[] {branch.getValue(), 0.5}) {
            Parameters after = Offices.changed(
                            trained.simulation(),
                            "'gateways': {'%s': {'learned': true, 'probabilities': {'%s': %s}}}"
                                    .formatted(split().getKey(), branch.getKey(), share))
                    .model()
                    .parameters();
            assertThat(after.gateways().get(split().getKey()).learned()).isTrue();
            assertThat(after.notes()).isEmpty();
        }
    }

    @Test
    void aDesModelTakesATasksNewName() throws IOException {
        folder = scratch.resolve("des");
        Trainer.train(
                        Samples.log(TRUTH, 100),
                        TrainingOptions.defaults().withMethod(LearningMethod.DES),
                        TrainingProgress.SILENT)
                .save(folder);
        rename("process.bpmn", "Reply", "Answer");
        assertThat(run().activity("Answer", Measure.WORKING_TIME).mean()).isEqualTo(1200);
    }
}
