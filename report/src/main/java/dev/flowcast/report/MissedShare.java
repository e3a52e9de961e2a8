package dev.flowcast.report;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.report.page.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An activity that more or fewer cases reach in the simulation than in reality, beyond chance. A distance over all paths can hide that. */
record MissedShare(String activity, double real, double simulated) {
    private static final double LARGE_GAP = 0.10;
    // Many activities are looked at, so two would raise false alarms.
    private static final double STANDARD_ERRORS = 3;

    static Optional<MissedShare> worst(EventLog real, List<EventLog> simulated) {
        Map<String, Double> realShares = shares(real.traces());
        Map<String, Double> simulatedShares =
                shares(simulated.stream().flatMap(log -> log.traces().stream()).toList());
        return Stream.concat(realShares.keySet().stream(), simulatedShares.keySet().stream())
                .sorted()
                .map(name -> new MissedShare(
                        name, realShares.getOrDefault(name, 0.0), simulatedShares.getOrDefault(name, 0.0)))
                .filter(share -> share.isBeyondChanceAmong(real.traces().size()))
                .max(Comparator.comparingDouble(
                        share -> share.gap() * share.gap() / Math.max(share.real, share.simulated)));
    }

    boolean isLarge() {
        return gap() > LARGE_GAP;
    }

    String sentence() {
        return "It sent %s of cases to %s, against a real %s."
                .formatted(Words.percent(simulated), Words.quoted(activity), Words.percent(real));
    }

    private double gap() {
        return Math.abs(simulated - real);
    }

    private boolean isBeyondChanceAmong(int cases) {
        double middle = (simulated + real) / 2;
        return gap() > STANDARD_ERRORS * Math.sqrt(middle * (1 - middle) / cases);
    }

    private static Map<String, Double> shares(List<Trace> cases) {
        return cases.stream()
                .flatMap(trace -> trace.events().stream().map(Event::activity).distinct())
                .collect(Collectors.groupingBy(
                        Function.identity(),
                        Collectors.collectingAndThen(Collectors.counting(), count -> (double) count / cases.size())));
    }
}
