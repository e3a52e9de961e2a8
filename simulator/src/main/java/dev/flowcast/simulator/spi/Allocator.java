package dev.flowcast.simulator.spi;

/** Who does a task. */
@FunctionalInterface
public interface Allocator {
    int WAIT = -1;

    /**
     * One of the first {@code count} candidates, who are all eligible, on duty and free; or {@link #WAIT}, which
     * leaves the task in its queue until another of its resources becomes available.
     */
    int choose(TaskView task, int[] candidates, int count, long now);
}
