package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.discovery.ProcessDiscovery;
import dev.flowcast.learning.staff.StaffMiner;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedLog;
import dev.flowcast.mining.replay.Replayer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and mines a log of 240,000 events and one of 2.4 million, each in a fresh JVM with a bounded heap. Both are
 * made by repeating a given log, later in time. From the project's root:
 * {@code experiments/scripts/run LargeLogBenchmark LOG [csv|xes.gz]}
 */
public final class LargeLogBenchmark {
    private static final String MEASURE = "--measure";
    private static final String HEAP = "-Xmx1500m";
    private static final long WEEK = 7 * 86_400_000L;

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments[0].equals(MEASURE)) {
            measure(Path.of(arguments[1]));
            return;
        }
        EventLog seed = EventLogs.read(Path.of(arguments[0]));
        System.out.println("| Events | Read | Mine | Total | Peak memory |\n|--:|--:|--:|--:|--:|");
        for (int events : new int[] {240_000, 2_400_000}) {
            Path file = Files.createTempFile("large-log", "." + (arguments.length > 1 ? arguments[1] : "csv"));
            try {
                EventLogs.write(repeated(seed, events), file);
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                String classPath = System.getProperty("java.class.path");
                Process run = new ProcessBuilder(
                                java,
                                HEAP,
                                "-cp",
                                classPath,
                                LargeLogBenchmark.class.getName(),
                                MEASURE,
                                file.toString())
                        .inheritIO()
                        .start();
                if (run.waitFor() != 0) {
                    throw new IllegalStateException("The run with " + events + " events failed");
                }
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void measure(Path file) throws IOException {
        long began = System.nanoTime();
        EventLog log = EventLogs.read(file);
        double read = (System.nanoTime() - began) / 1e9;
        ReplayedLog replayed = new Replayer(ProcessDiscovery.discover(log)).replay(log);
        TaskTable tasks = new TaskTable(replayed.cases(), log.activities(), log.resources());
        new MinedLoad(tasks, StaffMiner.mine(tasks, ZoneOffset.UTC).roleOfActivity());
        double total = (System.nanoTime() - began) / 1e9;
        int mined = tasks.size();
        System.out.printf("| %,d | %.1f s | %.1f s | %.1f s | %s |%n", mined, read, total - read, total, peakMemory());
    }

    /** Of the whole process, where Linux reports it. */
    private static String peakMemory() throws IOException {
        Path status = Path.of("/proc/self/status");
        return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .map(line -> String.format("%,d MB", Long.parseLong(line.replaceAll("\\D", "")) / 1024))
                        .findFirst()
                        .orElse("n/a");
    }

    private static EventLog repeated(EventLog seed, int events) {
        long period = ((seed.lastEnd() - seed.firstStart()) / WEEK + 1) * WEEK;
        List<Trace> traces = new ArrayList<>();
        for (int count = 0; count < events; ) {
            int copy = traces.size() / seed.traces().size();
            Trace trace = seed.traces().get(traces.size() % seed.traces().size());
            long shift = copy * period;
            List<Event> later = trace.events().stream()
                    .map(event ->
                            new Event(event.activity(), event.resource(), event.start() + shift, event.end() + shift))
                    .toList();
            traces.add(new Trace(trace.id() + "-" + copy, later));
            count += later.size();
        }
        return new EventLog(traces);
    }
}
