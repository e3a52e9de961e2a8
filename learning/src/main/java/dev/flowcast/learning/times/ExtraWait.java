package dev.flowcast.learning.times;

/** A wait that no task of the log shows, in seconds on its activity's clock. */
public record ExtraWait(int activity, int after, double seconds) {}
