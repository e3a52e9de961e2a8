package dev.flowcast.learning.causes;

import static dev.flowcast.learning.Offices.changed;
import static dev.flowcast.learning.Offices.effect;
import static dev.flowcast.learning.Offices.json;
import static dev.flowcast.learning.Offices.learn;
import static dev.flowcast.learning.Offices.mean;
import static dev.flowcast.learning.Offices.office;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.io.InputException;
import dev.flowcast.learning.Offices;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.facts.KnownFacts;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.statistics.Measure;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each cause is found where it is and nowhere else, and the model then answers as the real process does. */
class WaitCausesTest {
    private static final String HIRE = "'roles': {'Analyst': {'size': 3}}";
    private static final String MORE_DEMAND = "'arrivals': {'rateFactor': 1.5}";
    private static final String OTHER_WORK =
            "'otherWork': {'Analyst': {'share': 0.4, 'duration': {'type': 'gamma', 'mean': '1h', 'sd': '45m'}}}";

    private static void assertAnswersAlike(TrainedModel model, Simulation truth, String... scenarios) {
        assertThat(model.selfCheck().orElseThrow().problem()).isEmpty();
        for (String scenario : scenarios) {
            assertThat(effect(model.simulation(), scenario))
                    .as(scenario)
                    .isCloseTo(effect(truth, scenario), withinPercentage(35));
        }
    }

    private static List<String> features(TrainedModel model) {
        return model.process().parameters().queueingFeatures().stream()
                .filter(feature -> !feature.contains("disorder"))
                .toList();
    }

    private static TrainedModel knowing(Simulation truth, String facts) {
        return Samples.train(
                Samples.log(truth, 1000),
                Samples.TABLES_ONLY.withKnown(KnownFacts.parse(Json.parse(json(facts), "known.json"))));
    }

    @Test
    void otherWork() {
        Simulation truth = office(OTHER_WORK);
        TrainedModel model = learn(truth);

        assertThat(features(model)).containsExactly("other work");
        assertThat(model.process().parameters().otherWork().get("Analyst").share())
                .isCloseTo(0.4, within(0.06));
        assertThat(model.waitFindings().orElseThrow().causes().get(0).finding())
                .matches("The people of 'Analyst' spend \\d\\d % of their time on other work\\.");
        assertAnswersAlike(
                model,
                truth,
                HIRE,
                MORE_DEMAND,
                "'roles': {'Analyst': {'calendar': [{'days': 'Mon-Wed', 'from': '09:00', 'to': '17:00'}]}}");
    }

    @Test
    void partTimeSpellsInAQueueThatIsServedOnlyRoughlyInOrder() {
        Simulation truth = office(
                "'roles': {'Analyst': {'spells': {'share': 0.45, 'length': '2h'}}}, 'activities': {'Assess': {'disorder': '3h'}}");
        TrainedModel model = learn(truth);

        assertThat(features(model)).containsExactly("part-time spells");
        assertThat(model.process().parameters().activities().get("Assess").disorder() / 3.6e6)
                .isCloseTo(3, within(1.0));
        assertAnswersAlike(model, truth, HIRE, MORE_DEMAND);
    }

    @Test
    void anOutsideQueueBesideOtherWork() {
        Simulation truth = office(
                OTHER_WORK
                        + ", 'activities': {'Decide': {'outsideQueue': {'calendar': 'day', 'duration': {'type': 'exponential', 'mean': '42m'}}}}");
        TrainedModel model = learn(truth);

        assertThat(features(model)).containsExactly("other work", "outside queues");
        assertAnswersAlike(model, truth, HIRE, "'arrivals': {'rateFactor': 0.6}");
    }

    @Test
    void plainDelayIsNoQueue() {
        TrainedModel model = learn(
                office(
                        "'activities': {'Assess': {'delay': {'type': 'exponential', 'mean': '2d'}}, 'Decide': {'delay': '3h'}}"));

        assertThat(features(model)).isEmpty();
        assertThat(model.selfCheck().orElseThrow().passed()).isTrue();
    }

    @Test
    void aWeeklyRun() {
        Simulation truth = office(
                "'activities': {'Decide': {'automated': true, 'duration': 0, 'runs': [{'days': 'Thu', 'from': '15:00', 'to': '15:15'}]}}");
        TrainedModel model = learn(truth);

        assertThat(model.process()
                        .parameters()
                        .activities()
                        .get("Decide")
                        .runs()
                        .periods())
                .isEqualTo(truth.model()
                        .parameters()
                        .activities()
                        .get("Decide")
                        .runs()
                        .periods());
        assertAnswersAlike(
                model,
                truth,
                "'activities': {'Decide': {'runs': [{'days': 'Mon-Fri', 'from': '15:00', 'to': '15:15'}]}}");
    }

    @Test
    void callersWhoGiveUp() {
        Simulation truth = Offices.of("start>Menu>xor>Talk>end xor>Leave>end", """
                'arrivals': {'interval': {'type': 'exponential', 'mean': '1m'}}, 'roles': {'Agent': {'size': 4}},
                'gateways': {'xor': {'probabilities': {'Leave': 0.05}}},
                'activities': {'Menu': {'duration': '10s'}, 'Leave': {'duration': 0},
                  'Talk': {'roles': 'Agent', 'duration': {'type': 'exponential', 'mean': '200s'}, 'patience': {'after': {'type': 'exponential', 'mean': '5m'}, 'instead': 'Leave'}}}""");
        TrainedModel model = learn(truth);

        assertThat(model.process()
                        .parameters()
                        .activities()
                        .get("Talk")
                        .patience()
                        .after()
                        .mean())
                .isCloseTo(300_000, withinPercentage(25));
        for (String scenario : List.of("", "'roles': {'Agent': {'size': 2}}")) {
            assertThat(mean(changed(model.simulation(), scenario), Measure.GAVE_UP))
                    .isCloseTo(mean(changed(truth, scenario), Measure.GAVE_UP), within(0.03));
        }
    }

    @Test
    void aKnownShareIsKeptAndAKnownAbsenceLeavesTheOtherCause() {
        Simulation truth = office(OTHER_WORK);

        assertThat(knowing(truth, "'otherWork': {'Analyst': {'share': 0.37}}")
                        .process()
                        .parameters()
                        .otherWork()
                        .get("Analyst")
                        .share())
                .isEqualTo(0.37);
        assertThat(features(knowing(truth, "'otherWork': {'Analyst': null}"))).containsExactly("part-time spells");
        assertThatThrownBy(() -> knowing(truth, "'otherWork': {'Analist': {'share': 0.4}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("known.json", "Analist", "Analyst");
    }

    @Test
    void aFactThatCannotBeFittedIsRefusedRatherThanDropped() {
        assertThatThrownBy(() -> knowing(office(""), "'otherWork': {'Clerk': {'share': 0.4}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Clerk", "parameters.json");
    }

    @Test
    void aModelThatCannotMatchItsLogSaysSoFirst() {
        TrainedModel model = knowing(office(""), "'roles': {'Analyst': {'spells': {'share': 0.05}}}");
        Simulation simulation = model.simulation();

        assertThat(model.selfCheck().orElseThrow().passed()).isFalse();
        assertThat(simulation
                        .withOptions(RunOptions.DEFAULT.withCases(10))
                        .run()
                        .notes()
                        .get(0))
                .startsWith("This model failed its self-check");
    }

    @Test
    void aLargeIdleTeamMayHaveOtherWorkAndABusySmallOneHasNone() {
        List<WaitFindings.Rival> rivals = learn(office("'roles': {'Analyst': {'size': 30}}"))
                .waitFindings()
                .orElseThrow()
                .rivals();

        assertThat(rivals)
                .extracting(WaitFindings.Rival::role)
                .contains("Analyst")
                .doesNotContain("Manager");
    }
}
