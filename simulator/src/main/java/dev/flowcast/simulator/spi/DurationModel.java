package dev.flowcast.simulator.spi;

/** How long a task takes. */
@FunctionalInterface
public interface DurationModel {
    /**
     * Working time still needed, asked once the task has its resource. The engine applies speed factors and
     * pauses the work off-hours.
     *
     * @param worked zero, except for a task resumed from a log: the working time that it has already had
     */
    long duration(TaskView task, long now, long worked);
}
