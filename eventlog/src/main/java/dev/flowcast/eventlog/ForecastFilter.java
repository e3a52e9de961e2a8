package dev.flowcast.eventlog;

import static dev.flowcast.eventlog.CaseRule.anyOf;
import static dev.flowcast.eventlog.CaseRule.count;

import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Filters open cases as a model's own log was filtered, but for the period: today's cases lie beyond it. */
final class ForecastFilter {
    private final Path file;
    private final Remarks remarks = new Remarks();
    private LogPart part;

    private ForecastFilter(Path file, LogPart part) {
        this.file = file;
        this.part = part;
    }

    static LogReading apply(Path file, LogReading whole, AppliedFilter ofModel) {
        ForecastFilter forecast = new ForecastFilter(file, new LogPart(whole.log(), whole.running()));
        if (forecast.part.cases().isEmpty()) {
            return whole;
        }
        LogFilter filter = ofModel.filter();
        CaseRule.of(filter).forEach(forecast::keep);
        if (!filter.endsWith().isEmpty()) {
            forecast.dropOtherEndings(filter.endsWith(), ofModel.otherEndings());
        }
        if (!filter.withoutActivities().isEmpty()) {
            forecast.narrow(
                    "No tasks of " + anyOf(filter.withoutActivities()),
                    forecast.part.without(filter.withoutActivities()));
        }
        return forecast.part.inPlaceOf(whole, forecast.remarks.list(), whole.origin());
    }

    private void keep(CaseRule rule) {
        String attribute = rule.attribute();
        if (attribute != null
                && part.cases().stream().noneMatch(one -> one.attributes().containsKey(attribute))) {
            remarks.state(Remark.warning(
                    AppliedFilter.REMARK,
                    "The model's filter (%s) cannot be applied: no case here has a %s. All are kept. Export that column too"
                            .formatted(rule.words(), Printable.quoted(attribute))));
        } else {
            narrow(rule.words(), part.keeping(rule.keeps()));
        }
    }

    /** The model has never seen such an ending, and would take the case for open. */
    private void dropOtherEndings(List<String> endings, List<String> otherEndings) {
        Set<String> ended = part.log().traces().stream()
                .filter(trace -> trace.events().stream().map(Event::activity).anyMatch(otherEndings::contains))
                .map(Trace::id)
                .collect(Collectors.toSet());
        narrow("No cases that reach " + anyOf(otherEndings), part.keeping(one -> !ended.contains(one.id())));
        remarks.state(Remark.warning(
                AppliedFilter.REMARK,
                "The model learned only from cases that end with %s, so the forecast assumes that every open case will"
                        .formatted(anyOf(endings))));
    }

    private void narrow(String rule, LogPart rest) {
        if (rest.cases().isEmpty()) {
            throw new InputException(
                    "%s has no case that passes the model's filters. %s: that drops all that were left. Use a model trained on such cases."
                            .formatted(file, rule));
        }
        int cases = part.cases().size() - rest.cases().size();
        int tasks = tasksOf(part) - tasksOf(rest);
        if (tasks > 0) {
            remarks.state(Remark.note(
                    AppliedFilter.REMARK,
                    "%s, as in the model's log: dropped %s%s"
                            .formatted(rule, cases == 0 ? "" : count(cases, "case") + " and ", count(tasks, "task"))));
        }
        part = rest;
    }

    private static int tasksOf(LogPart part) {
        return part.log().eventCount() + part.running().size();
    }
}
