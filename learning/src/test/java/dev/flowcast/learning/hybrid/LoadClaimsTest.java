package dev.flowcast.learning.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.Trainer;
import dev.flowcast.models.TrainedModel;
import org.junit.jupiter.api.Test;

class LoadClaimsTest {
    @Test
    void theSampleHasNoEffectOfLoadBeyondItsQueuesAndNoneIsClaimed() {
        TrainedModel model = Trainer.train(LogSplit.byTime(EventLogs.read(Samples.DATA.resolve("permits.csv.gz")), 0.8)
                .train());

        assertThat(model.manifest().curves()).hasSize(2);
        assertThat(model.manifest().notes()).noneMatch(note -> note.contains("the load affects"));
    }
}
