package dev.flowcast.learning.attributes;

import static dev.flowcast.learning.Offices.changed;
import static dev.flowcast.learning.Offices.effect;
import static dev.flowcast.learning.Offices.learn;
import static dev.flowcast.learning.Offices.mean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.learning.Offices;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.statistics.Measure;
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
        assertThat(mean(changed(MODEL.simulation(), "'caseAttributes': {'amount': 900}"), Measure.TASKS_PER_CASE))
                .isCloseTo(3, within(0.02));
    }
}
