package dev.flowcast.simulator;

import static dev.flowcast.simulator.Fixtures.HOUR;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.simulation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import org.junit.jupiter.api.Test;

/** A case comes each hour. One in a hundred waits for a year, and the others for a day. */
class StragglersTest {
    private static final int CASES = 1000;
    private static final String MODEL = """
            'arrivals': {'interval': {'type': 'exponential', 'mean': '1h'}},
            'resources': [{'name': 'Ann'}], 'roles': {'R': ['Ann']},
            'activities': {'A': {'roles': 'R', 'duration': '%s',
              'delay': {'type': 'empirical', 'values': [%s'365d']}}}""";

    private int arrivals;
    private int unrecordedEndsAfterStop;

    @Test
    void withoutQueuesArrivalsStopForTheLastFewAndTheFiguresHold() {
        Results results = run("15m");
        assertThat(arrivals).isLessThan(2 * CASES);
        // Of a day's worth of them, only those that had already reached Ann.
        assertThat(unrecordedEndsAfterStop).isLessThan(4);
        assertThat(results.process(Measure.CASES).mean()).isEqualTo(CASES);
        assertThat(results.process(Measure.DURATION).mean()).isGreaterThan(365 * 24 * 3600);
        assertThat(results.process(Measure.UTILISATION).mean()).isCloseTo(0.25, within(0.02));
        // Pollaczek and Khinchine's mean length, for fixed work.
        assertThat(results.process(Measure.QUEUE_LENGTH).mean()).isCloseTo(0.25 * 0.25 / 2 / 0.75, within(0.015));
    }

    @Test
    void whereQueuesMatterArrivalsGoOnToTheEnd() {
        run("57m");
        assertThat(arrivals).isGreaterThan(365 * 24);
    }

    /** Queues take over a hundredth of the time here. A short tail is left alone, so that small models' logs stay as released. */
    @Test
    void slightQueuesEndOnlyACostlyTail() {
        run("52m");
        assertThat(arrivals).isBetween(CASES + 2000, CASES + 2200);
    }

    private Results run(String work) {
        Simulation simulation = simulation(graph("A"), MODEL.formatted(work, "'1d', ".repeat(99)), CASES);
        return simulation
                .withOptions(simulation.options().withLeadIn(100 * HOUR).withKeepArriving(true))
                .withListener(context -> new RunListener() {
                    private boolean stopped;

                    @Override
                    public void loadStopped(long now) {
                        stopped = true;
                    }

                    @Override
                    public void caseEnded(CaseView current, long now) {
                        unrecordedEndsAfterStop += stopped && !current.recorded() ? 1 : 0;
                    }

                    @Override
                    public void caseArrived(CaseView current, long now) {
                        arrivals++;
                    }
                })
                .run();
    }
}
