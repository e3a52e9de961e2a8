package dev.flowcast.cli.questions;

import dev.flowcast.cli.training.MethodFlag;
import dev.flowcast.io.InputException;
import dev.flowcast.learning.network.Dl4jInference;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to simulate. */
final class SimulationSource {
    enum Evaluator {
        KERNEL,
        DL4J
    }

    @Parameters(index = "0", paramLabel = "MODEL", description = "A trained model's folder, or a BPMN file.")
    private Path model;

    @Option(
            names = "--parameters",
            paramLabel = "FILE",
            description =
                    "A parameter file, ours or Prosimos's. Default: the model's own, BIMP's in the diagram, or else our defaults.")
    private @Nullable Path parameters;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "Default: the one that the model was trained with. A rims model also runs as post-hoc.")
    private @Nullable String method;

    @Option(
            names = "--inference",
            paramLabel = "HOW",
            description =
                    "What evaluates the networks: kernel (the default), or dl4j, which is hundreds of times slower.")
    private Evaluator evaluator = Evaluator.KERNEL;

    Path path() {
        return model;
    }

    ModelFacts facts() {
        ModelFacts facts = ModelFacts.read(model);
        return parameters == null && method == null ? facts : facts.untested();
    }

    /** The model with its method, and with the options that suit it until flags say otherwise. */
    Simulation load(ModelFiles files) {
        if (Files.isDirectory(model)) {
            return trained(files);
        }
        ProcessModel process = files.read(model, parameters);
        if (method != null && !method.equals(MethodFlag.AUTO) && LearningMethod.named(method) != LearningMethod.DES) {
            throw new InputException(
                    "%s is a diagram, and the method %s needs a trained model. Make one with 'flowcast train LOG --bpmn %s'."
                            .formatted(model, LearningMethod.named(method), model));
        }
        return Simulation.of(process);
    }

    private Simulation trained(ModelFiles files) {
        TrainedModel stored = TrainedModel.load(model);
        TrainedModel trained =
                method == null || method.equals(MethodFlag.AUTO) ? stored : stored.as(LearningMethod.named(method));
        Simulation simulation =
                trained.simulation(evaluator == Evaluator.DL4J ? new Dl4jInference() : Inference.KERNEL);
        return parameters == null
                ? simulation
                : simulation.withModel(trained.processWith(
                        files.readParameters(parameters, trained.process().graph())));
    }
}
