package dev.flowcast.simulator.engine;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.simulation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueingTheoryTest {
    private static final String EXPONENTIAL = "{'type': 'exponential', 'mean': %d}";

    private static Simulation queue(int servers, int interval, String service) {
        String model =
                "'arrivals': {'interval': %s}, 'roles': {'R': {'size': %d}}, 'cycleTimeTarget': 200, 'activities': {'A': {'roles': 'R', 'duration': %s}}";
        return simulation(graph("A"), model.formatted(EXPONENTIAL.formatted(interval), servers, service), 300_000);
    }

    @Test
    void mm1() {
        Results results = queue(1, 100, EXPONENTIAL.formatted(70)).run();
        assertThat(results.process(Measure.WAITING_TIME).mean()).isCloseTo(0.7 * 70 / 0.3, withinPercentage(3));
        assertThat(results.activity("A", Measure.QUEUE_LENGTH).mean()).isCloseTo(0.49 / 0.3, withinPercentage(3));
        assertThat(results.role("R", Measure.UTILISATION).mean()).isCloseTo(0.7, withinPercentage(1));
        assertThat(results.process(Measure.WAITING_TIME_P90).mean())
                .isCloseTo(Math.log(7) * 70 / 0.3, withinPercentage(4));
        assertThat(results.process(Measure.SERVICE_LEVEL).mean())
                .isCloseTo(1 - Math.exp(-200 / 70.0), withinPercentage(1));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void mmc() {
        double load = 2.4;
        double waiting = Math.pow(load, 3) / 6 / (1 - load / 3);
        double erlangC = waiting / (1 + load + load * load / 2 + waiting);
        assertThat(queue(3, 100, EXPONENTIAL.formatted(240))
                        .run()
                        .process(Measure.WAITING_TIME)
                        .mean())
                .isCloseTo(erlangC * 240 / (3 - load), withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "60 | 0",
                "{'type': 'uniform', 'min': 0, 'max': 120} | 1200",
                "{'type': 'triangular', 'min': 0, 'mode': 30, 'max': 150} | 1050",
                "{'type': 'normal', 'mean': 60, 'sd': 10} | 100",
                "{'type': 'gamma', 'mean': 60, 'sd': 80} | 6400",
                "{'type': 'lognormal', 'mean': 60, 'sd': 40} | 1600",
                "{'type': 'weibull', 'shape': 1, 'scale': 60} | 3600",
                "{'type': 'empirical', 'values': [30, 90]} | 900",
                "{'type': 'mixture', 'parts': [{'weight': 3, 'value': 40}, {'weight': 1, 'value': 120}]} | 1200"
            })
    void mg1FollowsPollaczekKhinchine(String service, double variance) {
        assertThat(queue(1, 100, service).run().process(Measure.WAITING_TIME).mean())
                .isCloseTo((variance + 3600) / 100 / (2 * 0.4), withinPercentage(4));
    }

    @Test
    void aPriorityQueueFollowsCobham() {
        String task = "{'roles': 'R', 'duration': " + EXPONENTIAL.formatted(70) + "}";
        String model = """
                'arrivals': {'interval': %s}, 'roles': {'R': {'size': 1}}, 'activities': {'High': %s, 'Low': %2$s},
                'caseAttributes': {'draw': {'type': 'uniform', 'min': 0, 'max': 1}},
                'priorities': [{'when': 'draw < 0.4', 'priority': 1}],
                'gateways': {'xor': {'conditions': {'High': 'draw < 0.4'}}}""";
        Results results = simulation(
                        graph("start>xor>High xor>Low"), model.formatted(EXPONENTIAL.formatted(100), task), 300_000)
                .run();
        double residual = 0.7 * 70;
        assertThat(results.activity("High", Measure.WAITING_TIME).mean())
                .isCloseTo(residual / 0.72, withinPercentage(3));
        assertThat(results.activity("Low", Measure.WAITING_TIME).mean())
                .isCloseTo(residual / 0.72 / 0.3, withinPercentage(4));
    }

    @Test
    void confidenceIntervalsCoverTheTruthAsOftenAsTheySay() {
        Simulation simulation =
                simulation(graph("A"), "'activities': {'A': {'duration': " + EXPONENTIAL.formatted(60) + "}}", 50);
        long covered = LongStream.range(0, 300)
                .mapToObj(seed -> simulation
                        .withOptions(simulation
                                .options()
                                .withSeed(seed)
                                .withReplications(5)
                                .withThreads(1))
                        .run()
                        .process(Measure.CYCLE_TIME))
                .filter(estimate -> estimate.low() < 60 && estimate.high() > 60)
                .count();
        assertThat(covered).isBetween(273L, 295L);
    }

    @Test
    void anOverloadedQueueIsNamed() {
        Simulation simulation = queue(1, 100, EXPONENTIAL.formatted(115));
        assertThat(simulation
                        .withOptions(RunOptions.DEFAULT.withCases(3000))
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'A' keeps growing");
    }
}
