package dev.flowcast.cli;

import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.studio.Studio;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", sortOptions = false, description = "Starts the studio, for use in a browser on this machine.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The folder that keeps logs, models and scenarios. Default: ${DEFAULT-VALUE}.")
    private Path workspace = Path.of("flowcast-workspace");

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
    private int port = 8642;

    @Option(
            names = "--max-upload",
            paramLabel = "MB",
            description = "The largest log file accepted. Default: ${DEFAULT-VALUE}.")
    private int largestUpload = 512;

    @Override
    public Integer call() throws InterruptedException {
        try (Studio studio = Studio.start(workspace, port, (long) largestUpload << 20, TrainingOptions.defaults())) {
            command.commandLine()
                    .getOut()
                    .printf(
                            "The studio is at %s%nWork is kept in %s. Press Ctrl-C to stop.%n",
                            studio.address(), workspace.toAbsolutePath().normalize());
            studio.join();
        }
        return 0;
    }
}
