package dev.flowcast.learning.hybrid;

import static dev.flowcast.learning.Offices.effect;
import static dev.flowcast.learning.Offices.mean;
import static dev.flowcast.learning.Offices.office;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.ArrivingCase;
import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Offices;
import dev.flowcast.learning.Samples;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OneTimestampTest {
    private static TrainedModel learnFromEnds(Simulation truth) {
        return Samples.train(
                new EventLog(Samples.log(truth, 3000).traces().stream()
                        .map(trace -> new Trace(
                                trace.id(),
                                trace.events().stream()
                                        .map(event ->
                                                new Event(event.activity(), event.resource(), event.end(), event.end()))
                                        .toList()))
                        .toList()),
                Samples.TABLES_ONLY);
    }

    private static double minutes(TrainedModel model, String activity) {
        return model.process()
                        .parameters()
                        .activities()
                        .get(activity)
                        .duration()
                        .mean()
                / 60_000;
    }

    @Test
    void workingTimesAndAStaffingAnswerAreRecovered() {
        Simulation truth = office("'timedFromFirstEnd': true, 'activities': {'Assess': {'durationFactor': 2.2}}");
        TrainedModel model = learnFromEnds(truth);
        String hire = "'roles': {'Analyst': {'size': 3}}";

        assertThat(minutes(model, "Assess")).isCloseTo(2.2 * 36, withinPercentage(5));
        assertThat(minutes(model, "Decide")).isCloseTo(10, withinPercentage(5));
        assertThat(mean(model.simulation(), Measure.CYCLE_TIME))
                .isCloseTo(mean(truth, Measure.CYCLE_TIME), withinPercentage(10));
        assertThat(effect(model.simulation(), hire)).isCloseTo(effect(truth, hire), withinPercentage(30));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'45m'",
                "{'type': 'lognormal', 'mean': '3h', 'sd': '2h'}",
                "{'type': 'exponential', 'mean': '2d'}"
            })
    void delayIsNotReadAsWork(String delay) {
        assertThat(minutes(learnFromEnds(office("'activities': {'Decide': {'delay': " + delay + "}}")), "Decide"))
                .isCloseTo(10, withinPercentage(30));
    }

    @Test
    void aGivenArrivalIsTheCasesFirstTimestamp() {
        EventLog ends = new EventLog(Samples.log(Offices.office("'arrivals': {'rateFactor': 1}"), 600).traces().stream()
                .map(trace -> new Trace(
                        trace.id(),
                        trace.events().stream()
                                .map(event -> new Event(event.activity(), event.resource(), event.end(), event.end()))
                                .toList()))
                .toList());
        Simulation learned = Samples.train(ends, Samples.TABLES_ONLY).simulation();

        assertThat(learned.withOptions(learned.options().withArrivals(ArrivingCase.of(ends)))
                        .log(0)
                        .traces())
                .extracting(Trace::start)
                .isEqualTo(ends.traces().stream().map(Trace::start).toList());
    }
}
