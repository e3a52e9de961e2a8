package dev.flowcast.studio;

import dev.flowcast.experiments.sweep.Run;
import dev.flowcast.experiments.sweep.Runner;
import dev.flowcast.experiments.sweep.Search;
import dev.flowcast.report.page.Words;
import java.util.List;
import java.util.function.Consumer;

/** Tells a job how far a search is. A search does not know its length, but each of its rounds does. */
final class SearchProgress implements Runner, Search.Progress {
    private final Runner runner;
    private final Job job;
    private int inRound;
    private int done;

    SearchProgress(Runner runner, Job job) {
        this.runner = runner;
        this.job = job;
    }

    @Override
    public void run(List<Run> runs, Consumer<Run.Outcome> finished) {
        inRound = runs.size();
        done = 0;
        runner.run(runs, finished);
    }

    @Override
    public void report(String stage, int candidates, int runs) {
        done++;
        job.report(
                "%s: run %d of %d in this round. %s tried so far."
                        .formatted(stage, done, inRound, Words.count(candidates, "team")),
                (double) done / inRound);
    }
}
