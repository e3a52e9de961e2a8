package dev.flowcast.models.arrivals;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.time.ZoneClock;
import java.time.ZoneId;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Draws gaps on a clock that runs at the expected arrival rate, and maps them back to real time. */
final class ArrivalSampler implements PrimitiveIterator.OfLong {
    /** Beyond any real demand. It ends the search when the rate is all but zero. */
    private static final long LONGEST_GAP = 200 * 365 * Seasons.DAY_MILLIS;

    /** So many gaps before the start, so that the first arrival does not depend on where a run begins. */
    private static final int WARM_UP_GAPS = 20;

    private final ArrivalForecast forecast;
    private final Bursts bursts;
    private final ZoneClock zone;
    private final double[] shares;
    private final RandomGenerator random;
    private final long daySeed;
    private final long from;
    private final long grid;
    private final long groups;

    /** Turns expected cases into units of gap. */
    private final double scale;

    private long slotStart;
    private long offset;
    private double slotUnits;
    private double unitsUsed;
    private long day = Long.MIN_VALUE;
    private double dayLevel;
    private double nextGap;
    private long last;
    private int leftInGroup;

    ArrivalSampler(ArrivalForecast forecast, long from, double rateFactor, RandomGenerator random) {
        this.forecast = forecast;
        this.from = from;
        this.random = random;
        bursts = forecast.bursts();
        zone = new ZoneClock(ZoneId.of(forecast.zone()));
        shares = forecast.seasons().slotShares();
        daySeed = random.nextLong();
        // A timetable at another rate has another beat; forcing it on to the old one would invent bursts.
        grid = rateFactor != 1 && bursts.regular() ? 1 : bursts.gridMillis();
        groups = bursts.groupSizes().values().stream().mapToLong(count -> count).sum();
        double cases = bursts.groupSizes().entrySet().stream()
                .mapToDouble(size -> (double) size.getKey() * size.getValue())
                .sum();
        scale = rateFactor * bursts.meanGap() * groups / cases;
        last = from;
        enter(from - Math.floorMod(from, Seasons.SLOT_MILLIS));
        unitsUsed = slotUnits * (from - slotStart) / Seasons.SLOT_MILLIS;
        // The run joins a stream that is already under way, part of the way through a gap.
        nextGap = -(WARM_UP_GAPS + random.nextDouble()) * bursts.meanGap();
        while (nextGap < 0) {
            nextGap += bursts.drawGap(random);
        }
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public long nextLong() {
        if (leftInGroup == 0) {
            last = Math.max(last, advance(nextGap));
            leftInGroup = drawGroupSize();
            nextGap = bursts.drawGap(random);
        }
        leftInGroup--;
        return last;
    }

    private long advance(double gap) {
        unitsUsed += gap;
        while (unitsUsed >= slotUnits) {
            unitsUsed -= slotUnits;
            enter(slotStart + Seasons.SLOT_MILLIS);
            if (slotStart - last > LONGEST_GAP) {
                throw new InputException("Demand is so low that no case arrives in 200 years. Raise the arrival rate.");
            }
        }
        long instant = slotStart + (long) (unitsUsed / slotUnits * Seasons.SLOT_MILLIS);
        long onGrid = instant - Math.floorMod(instant + offset, grid);
        return onGrid < from ? onGrid + grid : onGrid;
    }

    private void enter(long slot) {
        slotStart = slot;
        offset = zone.at(slot).offsetMillis();
        long today = Math.floorDiv(slot + offset, Seasons.DAY_MILLIS);
        if (today != day) {
            day = today;
            dayLevel = scale * forecast.casesPerWeek(day) * dayFactor();
        }
        slotUnits = dayLevel * shares[Seasons.weekSlot(slot + offset)];
    }

    /** Log-normal with mean 1. It depends on the date alone, so scenarios share their busy days. */
    private double dayFactor() {
        double variance = Math.log1p(bursts.daySpread() * bursts.daySpread());
        return Math.exp(Math.sqrt(variance) * new SplittableRandom(daySeed + day).nextGaussian() - variance / 2);
    }

    private int drawGroupSize() {
        double left = random.nextDouble() * groups;
        for (Map.Entry<Integer, Integer> size : bursts.groupSizes().entrySet()) {
            left -= size.getValue();
            if (left < 0) {
                return size.getKey();
            }
        }
        return 1;
    }
}
