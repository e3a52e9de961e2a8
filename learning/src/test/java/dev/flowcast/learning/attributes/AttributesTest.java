package dev.flowcast.learning.attributes;

import static dev.flowcast.learning.Offices.changed;
import static dev.flowcast.learning.Offices.effect;
import static dev.flowcast.learning.Offices.learn;
import static dev.flowcast.learning.Offices.mean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.ArrivingCase;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Offices;
import dev.flowcast.learning.Samples;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.statistics.Measure;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AttributesTest {
    private static final Simulation TRUTH = Offices.of("start>Open>Assess>xor>Audit>end xor>end", """
            'arrivals': {'interval': {'type': 'exponential', 'mean': '1h'}}, 'roles': {'Analyst': {'size': 1}},
            'caseAttributes': {'type': {'choice': {'plain': 7, 'hard': 3}}, 'urgent': {'choice': {'no': 4, 'yes': 1}}, 'colour': {'choice': {'red': 1, 'green': 1, 'blue': 1}},
              'amount': {'type': 'uniform', 'min': 0, 'max': 1000}},
            'priorities': [{'when': 'urgent == `yes`', 'priority': 1}],
            'gateways': {'xor': {'conditions': {'Audit': 'amount > 750'}}},
            'activities': {'Open': {'duration': '1m'}, 'Audit': {'duration': '1h'},
              'Assess': {'roles': 'Analyst', 'duration': {'type': 'gamma', 'mean': '25m', 'sd': '10m'}, 'caseFactors': [{'when': 'type == `hard`', 'factor': 3}]}}""");
    private static final TrainedModel MODEL = learn(TRUTH);

    @Test
    void onlyTheAttributesThatMatterSetWorkAndPriority() {
        Parameters learned = MODEL.process().parameters();

        assertThat(learned.priorities()).extracting(rule -> rule.when().text()).containsExactly("urgent == 'yes'");
        assertThat(learned.activities().get("Assess").caseFactors())
                .singleElement()
                .satisfies(rule -> {
                    assertThat(rule.when().text()).isEqualTo("type == 'hard'");
                    assertThat(rule.factor()).isCloseTo(3, within(0.15));
                });
    }

    @Test
    void aKindOfCaseWithShorterDelaysIsNotSaidToGoFirst() {
        Simulation delayed = TRUTH.withMethod((context, usual) ->
                usual.withDelays((task, now) -> task.node() != context.graph().indexOf("Assess")
                                || task.owner().attributes().get("colour").equals("red")
                        ? 60_000
                        : (long) (2e8 * task.random(Purpose.DELAY).nextDouble(0.5, 1.5))));

        assertThat(learn(changed(delayed, "'roles': {'Analyst': {'size': 6}}"))
                        .process()
                        .parameters()
                        .priorities())
                .isEmpty();
    }

    @Test
    void anotherMixOfCasesHasItsTrueEffectOnWorkAndPaths() {
        String easier = "'caseAttributes': {'type': {'choice': {'plain': 9, 'hard': 1}}}";

        assertThat(effect(MODEL.simulation(), easier)).isCloseTo(effect(TRUTH, easier), withinPercentage(25));
        assertThat(mean(MODEL.simulation(), Measure.TASKS_PER_CASE)).isCloseTo(2.25, within(0.03));
    }

    @Test
    void theNetworkRoutesAndDelaysByAttributesThatComeWithTheArrivals() {
        Simulation truth = TRUTH.withMethod((context, usual) ->
                usual.withDelays((task, now) -> task.node() != context.graph().indexOf("Audit")
                        ? 0
                        : (long) ((task.owner().attributes().get("colour").equals("red") ? 1e6 : 2e7)
                                * task.random(Purpose.DELAY).nextDouble(0.5, 1.5))));
        Simulation learned = Samples.train(
                        Samples.log(truth, 2500), Samples.QUICK.withWidth(16).withSteps(200))
                .simulation();
        BiFunction<String, String, EventLog> given = (amount, colour) -> learned.withOptions(learned.options()
                        .withArrivals(LongStream.range(0, 300)
                                .mapToObj(c ->
                                        new ArrivingCase(c * 7_200_000, Map.of("amount", amount, "colour", colour)))
                                .toList()))
                .log(0);
        ToDoubleFunction<EventLog> audited = log ->
                log.events().filter(event -> event.activity().equals("Audit")).count() / 300.0;
        ToDoubleFunction<EventLog> delay = log -> log.events()
                .filter(event -> event.activity().equals("Audit"))
                .mapToLong(event -> event.start() - event.enabled())
                .average()
                .orElseThrow();

        assertThat(audited.applyAsDouble(given.apply("900", "red"))).isGreaterThan(0.95);
        assertThat(audited.applyAsDouble(given.apply("300", "red"))).isLessThan(0.05);
        assertThat(delay.applyAsDouble(given.apply("900", "blue")))
                .isGreaterThan(4 * delay.applyAsDouble(given.apply("900", "red")));
        assertThat(given.apply("900", "red").traces())
                .allSatisfy(trace -> assertThat(trace.attributes())
                        .containsEntry("amount", "900")
                        .containsKey("type"));
    }

    private static EventLog labelled(EventLog log, BiFunction<Integer, Trace, Map<String, String>> attributes) {
        return new EventLog(IntStream.range(0, log.traces().size())
                .mapToObj(c -> {
                    Trace trace = log.traces().get(c);
                    return new Trace(trace.id(), trace.events(), attributes.apply(c, trace));
                })
                .toList());
    }

    private static double share(EventLog log, String name, String value) {
        return log.traces().stream()
                        .filter(trace -> value.equals(trace.attributes().get(name)))
                        .count()
                / (double) log.traces().size();
    }

    @Test
    void attributesKeepTheirJointMixEvenWhenOneIsEdited() {
        EventLog log = labelled(
                Samples.cases(600, c -> "AB"),
                (c, trace) -> c % 3 == 0
                        ? Map.of("land", "FR", "language", "French")
                        : Map.of("land", "DE", "language", "German"));
        Simulation learned = Samples.train(log, Samples.TABLES_ONLY).simulation();
        EventLog asLearned = Samples.log(learned, 2000);
        EventLog edited =
                Samples.log(changed(learned, "'caseAttributes': {'land': {'choice': {'FR': 9, 'DE': 1}}}"), 2000);

        assertThat(share(asLearned, "land", "FR"))
                .isCloseTo(1 / 3.0, within(0.04))
                .isEqualTo(share(asLearned, "language", "French"));
        assertThat(share(edited, "land", "FR"))
                .isCloseTo(0.9, within(0.03))
                .isEqualTo(share(edited, "language", "French"));
    }

    @Test
    void theMixIsThatOfTheLogsEndEvenIfNothingElseChanged() {
        EventLog log = labelled(
                Samples.cases(1500, c -> "AB"),
                (c, trace) -> Map.of("channel", c % 10 < (c < 750 ? 1 : 8) ? "web" : "post"));

        assertThat(share(Samples.log(Samples.train(log, Samples.TABLES_ONLY).simulation(), 2000), "channel", "web"))
                .isCloseTo(0.8, within(0.06));
    }

    @Test
    void anOutcomeThatAnExportWroteIntoEveryRowIsNotUsed() {
        Simulation slow = changed(TRUTH, "'activities': {'Assess': {'delay': {'type': 'exponential', 'mean': '4d'}}}");
        EventLog whole = Samples.log(slow, 1200);
        long day = whole.traces().get(1000).start();
        EventLog export = labelled(
                        whole,
                        (c, trace) -> Map.of(
                                "colour",
                                trace.attributes().get("colour"),
                                "outcome",
                                trace.end() > day ? "" : trace.events().size() > 2 ? "audited" : "passed"))
                .until(day);
        TrainedModel model = Samples.train(export, Samples.TABLES_ONLY);

        assertThat(model.process().parameters().caseAttributes()).containsOnlyKeys("colour");
        assertThat(model.manifest().notes()).anyMatch(note -> note.contains("'outcome' is not used"));
    }
}
