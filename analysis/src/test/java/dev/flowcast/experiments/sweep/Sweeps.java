package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small sweeps of the sample process. */
final class Sweeps {
    static final Path DATA = Path.of(System.getProperty("flowcast.root"), "data");
    static final Path DIAGRAM = DATA.resolve("permits.bpmn");
    static final Simulation PERMITS = Simulation.of(ModelFiles.DEFAULT.read(DIAGRAM, DATA.resolve("permits.json")))
            .withOptions(RunOptions.DEFAULT.withCases(200));
    static final String ENGINEERS = "'vary': [{'name': 'E', 'setting': 'roles.Engineer.size', 'from': 1, 'to': 5}]";

    private Sweeps() {}

    /** From the members of its object, with ' for ". It has no confirmation, which would take most of a test's time. */
    static Sweep sweep(Path folder, String members) {
        return asWritten(folder, members + ", 'confirm': false");
    }

    static Sweep asWritten(Path folder, String members) {
        try {
            return Sweep.read(Files.writeString(folder.resolve("sweep.json"), "{" + members.replace('\'', '"') + "}"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
