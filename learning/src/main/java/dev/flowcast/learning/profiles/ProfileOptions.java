package dev.flowcast.learning.profiles;

import dev.flowcast.io.InputException;
import java.util.stream.DoubleStream;

/**
 * The thresholds of Algorithms 2 to 4.
 *
 * @param confidence the share of a weekday's working days on which a granule must show work to be in a calendar
 * @param support the share of a resource's timestamps that its calendar must cover
 * @param participation a resource that did less than this share of the busiest colleague's work is pooled with others
 * @param binSize the tasks of an activity from which a resource has a distribution of its own
 */
public record ProfileOptions(int granuleMinutes, double confidence, double support, double participation, int binSize) {
    public static final ProfileOptions DEFAULT = new ProfileOptions(60, 0.1, 0.7, 0.4, 50);

    public ProfileOptions {
        if (granuleMinutes < 1 || 1440 % granuleMinutes != 0) {
            throw new InputException("A granule of %d minutes does not divide a day. Choose one such as 15, 30 or 60."
                    .formatted(granuleMinutes));
        }
        if (!DoubleStream.of(confidence, support, participation).allMatch(share -> share >= 0 && share <= 1)) {
            throw new InputException("Confidence, support and participation must each be from 0 to 1.");
        }
        if (binSize < 1) {
            throw new InputException("The bin size must be at least 1.");
        }
    }

    @Override
    public String toString() {
        return "granule %d min, confidence %s, support %s, participation %s, bin size %d"
                .formatted(granuleMinutes, confidence, support, participation, binSize);
    }
}
