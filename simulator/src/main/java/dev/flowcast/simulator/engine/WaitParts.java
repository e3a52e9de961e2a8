package dev.flowcast.simulator.engine;

/** Parts of a task's wait, by cause. Most models have none of these, and their tasks then need no room for them. */
final class WaitParts {
    long outside;
    long untilRun;
    double behindOtherWork;
    double betweenSpells;
}
