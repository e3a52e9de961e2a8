package dev.flowcast.simulator.statistics;

/** When cases wait behind each other so little that runs can be cut short. */
public final class Queueing {
    private static final double NEGLIGIBLE_SHARE = 0.01;

    private Queueing() {}

    /** @param behindOthers the time in queues, at an outside party too, in the unit of {@code flowTime} */
    public static boolean isNegligible(double behindOthers, double flowTime) {
        return behindOthers <= NEGLIGIBLE_SHARE * flowTime;
    }
}
