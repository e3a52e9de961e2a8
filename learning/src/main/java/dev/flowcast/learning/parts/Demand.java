package dev.flowcast.learning.parts;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.learning.profiles.FittedArrivals;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.time.Interval;
import java.util.List;

/** The arrivals of the methods whose papers fit a distribution to them, and the run that a model makes by default. */
public final class Demand {
    /** A mean is then known to a few percent in one run, which takes about a second. */
    private static final int MOST_CASES_BY_DEFAULT = 5000;

    private Demand() {}

    public static Parameters fitted(Parameters parameters, EventLog log, TrainingOptions options) {
        return fitted(parameters, log, options, List.of());
    }

    /** @param unlogged intervals between two cases that say nothing of demand */
    public static Parameters fitted(
            Parameters parameters, EventLog log, TrainingOptions options, List<Interval> unlogged) {
        return withDefaultRun(parameters, log, options)
                .withArrivals(FittedArrivals.of(log, options.resources().profiles(), options.zone(), unlogged));
    }

    /** As many cases as the log had, from where it ended. */
    static Parameters withDefaultRun(Parameters parameters, EventLog log, TrainingOptions options) {
        return parameters
                .withCases(Math.min(MOST_CASES_BY_DEFAULT, log.traces().size()))
                .withStart(options.endOf(log));
    }

    /** Uses the forecaster instead where that did at least as well on validation data. */
    public static Parameters fittedOrForecast(
            Parameters parameters, EventLog log, TrainingOptions options, ModelFolder files, List<String> notes) {
        boolean forecast =
                Validation.of(log, options).map(Validation::favoursForecast).orElse(false);
        files.putJson(ModelFolder.ARRIVALS, ArrivalLearner.fit(log, options.zone()));
        notes.add(
                forecast
                        ? "Arrivals are forecast, which did better on validation data than a fitted distribution."
                        : "Arrivals follow a fitted distribution within a weekly calendar.");
        Parameters fitted = fitted(parameters, log, options);
        return fitted.withArrivals(fitted.arrivals().withLearned(forecast));
    }
}
