package dev.flowcast.models.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.InputException;
import dev.flowcast.models.lstm.LstmWeights;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkInputsTest {
    private static LstmWeights network(List<String> names, int features) {
        return new LstmWeights(
                1,
                features,
                names,
                new float[][] {{0}},
                List.of(),
                new LstmWeights.Layer(new float[1 + features], new float[1]));
    }

    @Test
    void aNetworkGetsTheInputsThatItListsInItsOwnOrder() {
        NetworkInputs inputs = NetworkInputs.of(network(List.of("repeats", "waited"), 2));
        WindowEncoder encoder = new WindowEncoder(
                inputs,
                1,
                new LoadInputs(List.of(LoadScale.ignoring(0)), new int[1], new double[1]),
                new WeekTime(ZoneOffset.UTC));

        assertThat(encoder.encode(new CaseHistory(0, 1), 0, 60_000, 60_000, new int[0])
                        .features())
                .containsExactly(0, (float) Math.log(2) / 4);
    }

    @Test
    void aNetworkOfFormatOneHasTheInputsOfThatRelease() {
        assertThat(NetworkInputs.of(network(null, 15)).names())
                .containsExactly(
                        "waited",
                        "took",
                        "case_age",
                        "case_age_in_weeks",
                        "tasks_done",
                        "repeats",
                        "time_of_day_sine",
                        "time_of_day_cosine",
                        "time_of_week_sine",
                        "time_of_week_cosine",
                        "open_cases",
                        "role_queue",
                        "activity_queue",
                        "role_occupancy",
                        "occupancy_of_role_1");
    }

    @Test
    void anUnknownInputIsNamed() {
        assertThatThrownBy(() -> NetworkInputs.of(network(List.of("waited", "weather"), 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[weather]");
    }
}
