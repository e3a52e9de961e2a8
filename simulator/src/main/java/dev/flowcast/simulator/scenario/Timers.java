package dev.flowcast.simulator.scenario;

import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.SettingsReader;
import dev.flowcast.simulator.parameters.Defaults;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.random.Distribution;
import java.util.Optional;

/** The length of a diagram's timers, and of other events that are given a delay. */
public final class Timers {
    private static final String LENGTH = "length";

    private Timers() {}

    /** Empty for an event that has no length of its own, such as a message or a timer that repeats. */
    public static Optional<Distribution> lengthOf(Node event, EventTiming timing) {
        if (isOuterStart(event) || event.kind() == NodeKind.END) {
            return Optional.empty();
        }
        if (timing.delay() != null) {
            return Optional.of(timing.delay());
        }
        if (event.event().trigger() != Trigger.TIMER
                || timing.atEnd()
                || event.kind() != NodeKind.CATCH_EVENT && event.event().firings() != 1) {
            return Optional.empty();
        }
        long millis = event.event().timerMillis();
        return millis >= 0
                ? Optional.of(new Distribution.Fixed(millis))
                : Optional.of(Defaults.TIMER).filter(usual -> timing.probability() == null);
    }

    /** Cases start when they arrive, whatever such an event says. */
    static boolean isOuterStart(Node event) {
        return event.kind() == NodeKind.START && event.parent().isEmpty();
    }

    /** A new length keeps the spread that the old one had. */
    static EventTiming changed(Node event, EventTiming base, Json change) {
        EventTiming timing = SettingsReader.event(base, change, LENGTH);
        if (!change.has(LENGTH)) {
            return timing;
        }
        if (change.has("delay")) {
            throw change.error("\"length\" and \"delay\" both set the same time. Keep one.");
        }
        Distribution today = lengthOf(event, base)
                .orElseThrow(
                        () -> change.get(LENGTH)
                                .error(
                                        "this event has no single length today. Give it a \"delay\", or change it in the diagram."));
        double wanted = change.get(LENGTH).duration();
        if (wanted == today.mean() || today.mean() >= 1000 && wanted == 1000 * Math.rint(today.mean() / 1000)) {
            return timing;
        }
        return new EventTiming(
                wanted > 0 && today.mean() > 0 ? scaled(today, wanted / today.mean()) : new Distribution.Fixed(wanted),
                timing.probability(),
                timing.atEnd());
    }

    private static Distribution scaled(Distribution time, double factor) {
        if (time instanceof Distribution.Uniform it) {
            return new Distribution.Uniform(factor * it.min(), factor * it.max());
        } else if (time instanceof Distribution.Triangular it) {
            return new Distribution.Triangular(factor * it.min(), factor * it.mode(), factor * it.max());
        } else if (time instanceof Distribution.Exponential it) {
            return new Distribution.Exponential(factor * it.mean());
        } else if (time instanceof Distribution.Normal it) {
            return new Distribution.Normal(factor * it.mean(), factor * it.sd());
        } else if (time instanceof Distribution.LogNormal it) {
            return new Distribution.LogNormal(factor * it.mean(), factor * it.sd());
        } else if (time instanceof Distribution.Gamma it) {
            return new Distribution.Gamma(factor * it.mean(), factor * it.sd());
        } else if (time instanceof Distribution.Weibull it) {
            return new Distribution.Weibull(it.shape(), factor * it.scale());
        } else if (time instanceof Distribution.Empirical it) {
            return new Distribution.Empirical(
                    it.values().stream().map(value -> factor * value).toList());
        } else if (time instanceof Distribution.Mixture it) {
            return new Distribution.Mixture(it.parts().stream()
                    .map(part -> new Distribution.Mixture.Part(part.weight(), scaled(part.distribution(), factor)))
                    .toList());
        } else if (time instanceof Distribution.Bounded it) {
            return new Distribution.Bounded(
                    scaled(it.base(), factor), factor * it.shift(), factor * it.min(), factor * it.max());
        }
        return new Distribution.Fixed(Math.rint(factor * time.mean()));
    }
}
