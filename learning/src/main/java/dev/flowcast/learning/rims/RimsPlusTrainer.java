package dev.flowcast.learning.rims;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.MethodTrainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.models.store.ModelFolder;

/** As {@link RimsTrainer}, with the role's queue among the waiting network's inputs. */
public final class RimsPlusTrainer implements MethodTrainer {
    @Override
    public Findings train(EventLog log, TrainingOptions options, ModelFolder files, TrainingProgress progress) {
        return new RimsTrainer((moment, position) -> moment == Moment.ENABLEMENT && position == LoadTracker.ROLE_QUEUE)
                .train(log, options, files, progress);
    }
}
