package dev.flowcast.cli;

import dev.flowcast.io.InputException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code flowcast} command. */
@Command(
        name = "flowcast",
        subcommands = {InspectCommand.class, EvaluateCommand.class},
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Learns a simulation model from an event log, and answers \"what happens if...?\".")
public final class Main {
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(arguments);
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println("flowcast: " + failure.getMessage());
            return BAD_INPUT;
        }
        err.println("flowcast: an internal error occurred. Please report it with these details:");
        failure.printStackTrace(err);
        return OUR_FAULT;
    }
}
