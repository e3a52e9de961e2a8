package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.learning.discovery.BpmnWriter;
import dev.flowcast.learning.discovery.ProcessDiscovery;
import dev.flowcast.mining.replay.FitReport;
import dev.flowcast.mining.replay.Replayer;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.nio.file.Path;

/**
 * Prints the table of docs/speed.md: for each log, the discovered model's size and the time of each stage.
 *
 * <pre>experiments/scripts/run DiscoveryBenchmark LOG...</pre>
 */
public final class DiscoveryBenchmark {
    public static void main(String[] files) {
        System.out.println("| Log | Events | Nodes | Flows | Cases that fit | Discover, s | Replay, s | Write, s |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String file : files) {
            EventLog log = EventLogs.read(Path.of(file));
            long began = System.nanoTime();
            ProcessGraph graph = ProcessDiscovery.discover(log);
            long discovered = System.nanoTime();
            FitReport fit = new Replayer(graph).replay(log).fit();
            long replayed = System.nanoTime();
            BpmnWriter.write(graph);
            System.out.printf(
                    "| %s | %,d | %d | %d | %.1f %% | %.2f | %.2f | %.2f |%n",
                    Path.of(file).getFileName(),
                    log.eventCount(),
                    graph.nodes().size(),
                    graph.flows().size(),
                    100 * fit.fittingShare(),
                    (discovered - began) / 1e9,
                    (replayed - discovered) / 1e9,
                    (System.nanoTime() - replayed) / 1e9);
        }
    }
}
