package dev.flowcast.models.arrivals;

import dev.flowcast.simulator.spi.ArrivalModel;
import java.time.ZoneId;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;

/**
 * Demand as trend times seasons, and how real arrivals scatter round it. Immutable.
 *
 * @param zone the time zone of its dates and hours
 */
public record ArrivalForecast(String zone, Trend trend, Seasons seasons, Bursts bursts) implements ArrivalModel {
    public ArrivalForecast {
        zone = ZoneId.of(zone).getId();
    }

    /**
     * With equal generators, every {@code rateFactor} sees the same busy and quiet days and the same gaps, only
     * squeezed or stretched.
     */
    @Override
    public PrimitiveIterator.OfLong arrivals(long from, double rateFactor, RandomGenerator random) {
        if (!(rateFactor > 0 && Double.isFinite(rateFactor))) {
            throw new IllegalArgumentException("The rate factor is %s. Give one above 0.".formatted(rateFactor));
        }
        return new ArrivalSampler(this, from, rateFactor, random);
    }

    /** The expected number of cases in a week at that day's level of demand. */
    public double casesPerWeek(long epochDay) {
        return trend.casesPerWeek(epochDay) * seasons.yearFactor(epochDay);
    }
}
