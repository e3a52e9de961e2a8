package dev.flowcast.simulator.parameters;

/**
 * Part-time availability after van der Aalst et al.: when there is work, the resource takes a whole chunk of time
 * for it, and at most {@code availability} of each horizon. Both are counted in the resource's working time.
 */
public record Chunks(double availability, long chunk, long horizon) {
    public Chunks {
        if (!(availability > 0 && availability <= 1) || chunk <= 0) {
            throw new IllegalArgumentException("Availability is above 0 and at most 1, and a chunk is longer than 0.");
        }
        if (availability * horizon / chunk < 1 - 1e-9) {
            throw new IllegalArgumentException(
                    "No chunk fits in the available part of the horizon. Shorten the chunk or lengthen the horizon.");
        }
    }

    public long perHorizon() {
        return (long) (availability * horizon / chunk + 1e-9);
    }
}
