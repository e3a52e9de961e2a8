package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedLogsTest {
    private static final Path SHARED = Path.of(System.getProperty("flowcast.root"), "..", "shared");

    @BeforeEach
    void needsTheSharedFolder() {
        assumeTrue(Files.isDirectory(SHARED));
    }

    @ParameterizedTest
    @CsvSource({"Production.csv.gz, production", "ConsultaDataMining.csv.gz, acr", "PurchasingExample.xes.gz, p2p"})
    void theSplitOfARawLogIsThePublishedOne(String raw, String name) {
        LogSplit split = LogSplit.byTime(EventLogs.read(SHARED.resolve("raw-logs/" + raw)), 0.8);
        assertThat(ids(split.train())).isEqualTo(ids(EventLogs.read(SHARED.resolve("logs/" + name + "-train.csv.gz"))));
        assertThat(ids(split.test())).isEqualTo(ids(EventLogs.read(SHARED.resolve("logs/" + name + "-test.csv.gz"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "raw-logs/Production.xes.gz",
                "whole-logs/receipt.csv.gz",
                "logs/acr-train.csv.gz",
                "logs/production-test.csv.gz"
            })
    void aPublicLogGetsNoFalseAlarm(String name) {
        assertThat(EventLogs.read(SHARED.resolve(name), ReadOptions.DEFAULT)
                        .origin()
                        .health())
                .isEmpty();
    }

    private static List<String> ids(EventLog log) {
        return log.traces().stream().map(Trace::id).sorted().toList();
    }

    @Test
    void interleavedInstancesArePairedAsListed() throws IOException {
        String listed = Files.readString(SHARED.resolve("inputs/xes_interleaved_instances.expected.json"));
        List<String> expected = Pattern.compile("\\[\\s*(\"[^]]*\")\\s*]")
                .matcher(listed)
                .results()
                .map(row -> row.group(1).replaceAll("\",\\s*\"", "|").replace("\"", ""))
                .toList();
        assertThat(EventLogs.read(SHARED.resolve("inputs/xes_interleaved_instances.xes")).traces().stream()
                        .flatMap(trace -> trace.events().stream()
                                .map(event -> "%s|%s|%s|%s|%s"
                                        .formatted(
                                                trace.id(),
                                                event.activity(),
                                                event.resource(),
                                                Instant.ofEpochMilli(event.start()),
                                                Instant.ofEpochMilli(event.end())))))
                .containsExactlyInAnyOrderElementsOf(expected);
    }
}
