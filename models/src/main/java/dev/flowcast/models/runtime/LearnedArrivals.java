package dev.flowcast.models.runtime;

import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.spi.ArrivalModel;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/** The arrival forecast, as far as the parameters leave it in charge. */
public final class LearnedArrivals {
    private LearnedArrivals() {}

    /** A calendar keeps the demand, and moves cases that come while it is closed to its next opening. */
    public static ArrivalModel of(ArrivalModel forecast, Arrivals settings, ArrivalModel fromParameters) {
        if (!settings.learned()) {
            return fromParameters;
        }
        if (settings.calendar().isAlwaysOpen()) {
            return forecast;
        }
        return (from, rateFactor, random) -> {
            PrimitiveIterator.OfLong instants = forecast.arrivals(from, rateFactor, random);
            return LongStream.generate(instants::nextLong)
                    .map(settings.calendar()::nextOpen)
                    .iterator();
        };
    }
}
