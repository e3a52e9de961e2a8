package dev.flowcast.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Run by the launcher after a build, so that the JVM can archive the classes that a simulation and its report load. */
public final class ClassWarmUp {
    private ClassWarmUp() {}

    /** Takes the folder of sample data, and a scratch folder. */
    public static void main(String[] folders) {
        Path data = Path.of(folders[0]);
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        LauncherStreams.connect();
        Main.configureParser();
        Main.run(silent, silent, "--help");
        Main.run(
                silent,
                silent,
                "simulate",
                data.resolve("permits.bpmn").toString(),
                "--parameters=" + data.resolve("permits.json"),
                "--scenario=" + data.resolve("scenarios/extra-engineer.json"),
                "--cases=20",
                "--replications=2",
                "--out=" + Path.of(folders[1], "run"));
        Main.run(
                silent,
                silent,
                "whatif",
                data.resolve("permits.bpmn").toString(),
                data.resolve("scenarios/extra-engineer.json").toString(),
                "--parameters=" + data.resolve("permits.json"),
                "--cases=20",
                "--replications=2",
                "--out=" + Path.of(folders[1], "answers"));
    }
}
