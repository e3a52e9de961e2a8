package dev.flowcast.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.LearningMethod;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

class TuningTest {
    private static final long SECOND = 1_000_000_000;

    private final AtomicLong clock = new AtomicLong();

    /** Each trial takes ten seconds. */
    private Tuning tuning(ToDoubleBiFunction<TrainingOptions, LearningMethod> distance) {
        return new Tuning(
                (options, method) -> {
                    clock.addAndGet(10 * SECOND);
                    return distance.applyAsDouble(options, method);
                },
                clock::get,
                TrainingProgress.SILENT);
    }

    @Test
    void picksTheNearestMethodThatTheOptionsAllow() {
        Tuning tuning =
                tuning((options, method) -> method == LearningMethod.AGENTS ? 1 : method == LearningMethod.DES ? 2 : 3);
        assertThat(tuning.bestMethod(TrainingOptions.defaults()).method()).isEqualTo(LearningMethod.AGENTS);
        assertThat(tuning.bestMethod(TrainingOptions.defaults()
                                .withBpmn(Path.of(System.getProperty("flowcast.root"), "data", "permits.bpmn")))
                        .method())
                .isEqualTo(LearningMethod.DES);
    }

    @Test
    void keepsEveryChangeThatHelpsAndNoOther() {
        TrainingOptions best = tuning((options, method) ->
                        10 + Math.abs(options.window() - 10) + Math.abs(options.recency() - 16) + options.width() / 1e3)
                .bestSettings(TrainingOptions.defaults().withWidth(32), Duration.ofHours(1));
        assertThat(List.of(best.window(), best.width(), (int) best.recency())).containsExactly(10, 32, 16);
    }

    @Test
    void startsNoTrialThatWouldOverrunTheBudget() {
        tuning((options, method) -> 1).bestSettings(TrainingOptions.defaults(), Duration.ofSeconds(35));
        assertThat(clock.get()).isBetween(20 * SECOND, 35 * SECOND);
    }
}
