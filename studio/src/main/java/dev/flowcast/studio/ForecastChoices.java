package dev.flowcast.studio;

import dev.flowcast.eventlog.LogReading;
import dev.flowcast.eventlog.RunningTask;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.experiments.forecast.Snapshot;
import dev.flowcast.io.Remark;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.time.TimeText;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What the forecast's form offers for one file. Moments are on the model's clock, as a date-time field takes them.
 *
 * @param remarks what was skipped, repaired or assumed in reading it
 * @param last the file's last moment
 * @param learnedUntil the last moment that the model has seen
 * @param target the model's own limit on the cycle time, if it has one
 */
record ForecastChoices(
        List<Exports.Entry> exports,
        String summary,
        List<String> remarks,
        String zone,
        String last,
        String learnedUntil,
        List<String> activities,
        List<String> columns,
        @Nullable String target) {
    private static final DateTimeFormatter FIELD = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    static ForecastChoices of(Exports exports, String id) throws IOException {
        TrainedModel model = exports.model();
        ZoneId zone = model.zone();
        LogReading reading = exports.read(id);
        List<Trace> traces = reading.log().traces();
        LongSummaryStatistics span = LongStream.concat(
                        traces.stream()
                                .flatMap(trace -> trace.events().stream())
                                .flatMapToLong(event -> LongStream.of(event.start(), event.end())),
                        reading.running().stream().mapToLong(RunningTask::start))
                .summaryStatistics();
        List<Snapshot.Case> cases =
                Snapshot.of(reading.log(), reading.running(), span.getMax()).cases();
        Long target = model.process().parameters().cycleTimeTarget();
        return new ForecastChoices(
                exports.entries(),
                "%s, from %s to %s."
                        .formatted(
                                Words.count(cases.size(), "case"),
                                Words.date(span.getMin(), zone),
                                Words.date(span.getMax(), zone)),
                reading.remarks().stream().map(Remark::message).toList(),
                Words.zone(zone),
                field(span.getMax(), zone),
                field(TimeText.parseInstant(model.manifest().provenance().lastEnd(), zone), zone),
                model.parts().timing().activities().stream().sorted().toList(),
                cases.stream()
                        .flatMap(one -> one.attributes().keySet().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                target == null ? null : TimeText.duration((double) target));
    }

    /** Rounded up to a second, so that nothing in the file lies after it. */
    private static String field(long instant, ZoneId zone) {
        return FIELD.format(Instant.ofEpochMilli(instant + 999).atZone(zone));
    }
}
