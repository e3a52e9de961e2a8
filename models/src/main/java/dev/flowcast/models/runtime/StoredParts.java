package dev.flowcast.models.runtime;

import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.spi.Method;
import java.time.ZoneId;
import java.util.function.Supplier;

/**
 * What a method is opened from.
 *
 * @param zone the one that the model was trained in
 * @param networks read once for each model
 */
public record StoredParts(ModelFolder files, ZoneId zone, Supplier<LearnedParts> networks) {
    /** Adds the stored arrival forecast to a method that has no other use for {@link LearnedParts}. */
    public Method withLearnedArrivals(Method rest) {
        ArrivalForecast forecast = files.json(ModelFolder.ARRIVALS, ArrivalForecast.class);
        return (context, fromParameters) -> rest.behaviour(
                context,
                fromParameters.withArrivals(
                        LearnedArrivals.of(forecast, context.parameters().arrivals(), fromParameters.arrivals())));
    }
}
