package dev.flowcast.learning;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.store.ModelFolder;
import java.util.List;
import java.util.Map;

/** Internal: one method's way from a log to the files of a model, all but the manifest. */
public interface MethodTrainer {
    record Findings(List<String> notes, List<TrainingCurve> curves) {}

    Findings train(EventLog log, TrainingOptions options, ModelFolder files, TrainingProgress progress);

    /** Whether it takes a log with one timestamp as it is, and works out the starts itself. */
    default boolean findsStarts() {
        return false;
    }

    /** The options that it heeds, for the model's provenance. */
    default Map<String, String> settings(TrainingOptions options) {
        return options.networkSettings();
    }
}
