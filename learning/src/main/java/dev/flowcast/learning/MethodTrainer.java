package dev.flowcast.learning;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.mining.open.OpenCases;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.store.ModelFolder;
import java.util.List;
import java.util.Map;

/** Internal: one method's way from a log to the files of a model, all but the manifest. */
public interface MethodTrainer {
    record Findings(List<String> notes, List<TrainingCurve> curves) {}

    /** @param log with its open cases carried on to their ends */
    Findings train(EventLog log, TrainingOptions options, ModelFolder files, TrainingProgress progress);

    /** For a method that also learns from the open cases as they stand. */
    default Findings train(
            OpenCases open, EventLog completed, TrainingOptions options, ModelFolder files, TrainingProgress progress) {
        return train(completed, options, files, progress);
    }

    /** Whether it takes a log with one timestamp as it is, and works out the starts itself. */
    default boolean findsStarts() {
        return false;
    }

    /** The options that it heeds, for the model's provenance. */
    default Map<String, String> settings(TrainingOptions options) {
        return options.networkSettings();
    }
}
