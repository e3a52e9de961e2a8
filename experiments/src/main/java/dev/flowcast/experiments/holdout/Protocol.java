package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.ArrivingCase;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.simulator.engine.RunOptions;

/** How a held-out period is simulated. */
public enum Protocol {
    /** The model forecasts the arrivals, and every case runs to its end, as in the literature. */
    PUBLISHED,
    /** The model is given the real arrivals, and what starts or ends after the real log does is cut, as it was there. */
    WINDOWED;

    public RunOptions options(RunOptions base, EventLog test) {
        return this == PUBLISHED
                ? base.withCases(test.traces().size()).withStart(test.firstStart())
                : base.withArrivals(ArrivingCase.of(test));
    }

    /** What of a simulated log is compared with the test log. */
    public EventLog comparable(EventLog simulated, EventLog test) {
        if (this == PUBLISHED) {
            return simulated;
        }
        EventLog cut = simulated.until(test.lastEnd());
        return cut.traces().isEmpty() ? simulated : cut;
    }
}
