package dev.flowcast.experiments.whatif;

/**
 * Where a change probably lies in reality, given chance in simulation and all that the log leaves open.
 *
 * @param explanation what the log cannot tell and what would settle it; empty where that is nothing beside chance in simulation
 * @param undecided whether what it cannot tell moves the answer by more than its own size
 */
public record LikelyRange(double low, double high, String explanation, boolean undecided) {}
