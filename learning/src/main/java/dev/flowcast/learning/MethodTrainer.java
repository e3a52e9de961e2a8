package dev.flowcast.learning;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.models.ModelFolder;
import dev.flowcast.models.TrainingCurve;
import java.util.List;

/** One method's way from a log to the files of a model, all but the manifest. */
@FunctionalInterface
interface MethodTrainer {
    record Findings(List<String> notes, List<TrainingCurve> curves) {}

    Findings train(EventLog log, TrainingOptions options, ModelFolder files, TrainingProgress progress);
}
