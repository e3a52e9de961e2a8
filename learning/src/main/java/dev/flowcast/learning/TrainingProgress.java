package dev.flowcast.learning;

/** Hears how training goes, possibly from several threads. */
@FunctionalInterface
public interface TrainingProgress {
    TrainingProgress SILENT = (stage, done) -> {};

    /** @param done the share of all the work, from 0 to 1 */
    void report(String stage, double done);
}
