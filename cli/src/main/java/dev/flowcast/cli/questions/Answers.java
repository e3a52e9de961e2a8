package dev.flowcast.cli.questions;

import dev.flowcast.io.Printable;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Results;
import java.io.PrintWriter;

/** What every answer on a terminal has in common. */
final class Answers {
    private Answers() {}

    static void openWithAnyFailure(Simulation simulation, PrintWriter out) {
        if (!simulation.doubts().failure().isEmpty()) {
            out.printf("%s%n%n", Printable.of(simulation.doubts().failure()));
        }
    }

    static void printNotes(Simulation simulation, Results results, PrintWriter err) {
        results.notes().stream()
                .filter(note -> !note.equals(simulation.doubts().failure()))
                .forEach(note -> err.println("note: " + Printable.of(note)));
    }
}
