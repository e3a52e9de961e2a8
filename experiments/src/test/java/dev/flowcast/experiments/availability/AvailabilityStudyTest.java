package dev.flowcast.experiments.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.experiments.availability.AvailabilityModels.Setting;
import dev.flowcast.simulator.engine.RunOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class AvailabilityStudyTest {
    private static final RunOptions SHORT = RunOptions.DEFAULT.withCases(10_000).withReplications(2);

    private static double singleQueue(Setting setting) {
        return AvailabilityStudy.flowTime(AvailabilityModels.singleQueue(setting), SHORT)
                .mean();
    }

    private static double claims(int row) {
        return AvailabilityStudy.flowTime(
                        AvailabilityModels.claims(
                                AvailabilityStudy.TABLE.get(row).setting()),
                        SHORT)
                .mean();
    }

    @Test
    void everyFigureHasThePapersTrend() {
        for (AvailabilityStudy.Figure figure : AvailabilityStudy.FIGURES) {
            assertThat(figure.points().stream()
                            .map(point -> (figure.rising() ? 1 : -1)
                                    * singleQueue(figure.setting().apply(point))))
                    .as("figure %d", figure.number())
                    .isSorted();
        }
    }

    @Test
    void shorterHorizonsLargerChunksAndLessAvailabilityAllSlowTheClaims() {
        assertThat(List.of(claims(0), claims(2))).isSorted();
        assertThat(List.of(claims(0), claims(3), claims(4), claims(6))).isSorted();
        assertThat(List.of(claims(0), claims(7), claims(8))).isSorted();
    }

    @Test
    void theLimitsOfTheModelAreOrdinaryQueues() {
        assertThat(singleQueue(new Setting(100, 1, 200, 1000))).isCloseTo(1 / (1 / 15.0 - 0.01), withinPercentage(3));
        assertThat(singleQueue(new Setting(100, 0.5, 1, 2))).isCloseTo(1 / (0.5 / 15 - 0.01), withinPercentage(6));
    }
}
