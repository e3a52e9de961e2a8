package dev.flowcast.cli;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to simulate. */
final class SimulationSource {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A BPMN file.")
    private Path model;

    @Option(
            names = "--parameters",
            paramLabel = "FILE",
            description =
                    "A parameter file, ours or Prosimos's. Default: BIMP's parameters in the diagram, or else our defaults.")
    private @Nullable Path parameters;

    Path path() {
        return model;
    }

    /** The model with its method, and with the options that suit it until flags say otherwise. */
    Simulation load(ModelFiles files) {
        if (Files.isDirectory(model)) {
            throw new InputException(model + " is a folder. Name a BPMN file.");
        }
        return Simulation.of(files.read(model, parameters));
    }
}
