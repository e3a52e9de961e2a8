package dev.flowcast.learning.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Samples;
import dev.flowcast.models.LearningMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OtherChoicesTest {
    private static final String DIAGRAM = """
        <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="d" targetNamespace="urn:test"><process id="p">
          <startEvent id="start"/><endEvent id="end"/>
          <task id="A" name="A"><multiInstanceLoopCharacteristics isSequential="true"/></task>
          <task id="L" name="L"><standardLoopCharacteristics/></task>
          <inclusiveGateway id="some"/><task id="B" name="B"/><task id="C" name="C"/><inclusiveGateway id="all"/>
          <eventBasedGateway id="race"/>
          <intermediateCatchEvent id="reply"><messageEventDefinition/></intermediateCatchEvent>
          <intermediateCatchEvent id="week"><timerEventDefinition><timeDuration>P7D</timeDuration></timerEventDefinition></intermediateCatchEvent>
          <task id="D" name="D"/><task id="E" name="E"/><task id="F" name="F"/><task id="G" name="G"/><task id="H" name="H"/><task id="I" name="I"/>
          <boundaryEvent id="late" attachedToRef="F"><timerEventDefinition><timeDuration>P1D</timeDuration></timerEventDefinition></boundaryEvent>
          <boundaryEvent id="gone" attachedToRef="G"><messageEventDefinition/></boundaryEvent>
          %s</process></definitions>""";
    private static final String FLOWS =
            "start>A A>L L>some some>B some>C B>all C>all all>race race>reply race>week reply>D week>E D>F E>F F>G G>end late>H H>end gone>I I>end";

    private static String path(RandomGenerator random) {
        double both = random.nextDouble();
        double ending = random.nextDouble();
        return "A".repeat(random.nextBoolean() ? 1 : 4)
                + "L".repeat(random.nextInt(1, 4))
                + (both < 0.5 ? "B" : both < 0.7 ? "BC" : "C")
                + (random.nextDouble() < 0.2 ? "D" : "E")
                + (ending < 0.3 ? "FH" : ending < 0.5 ? "FI" : "FG");
    }

    @ParameterizedTest
    @EnumSource(names = {"HYBRID", "DES"})
    void theLogDecidesAtEveryKindOfChoice(LearningMethod method, @TempDir Path folder) throws IOException {
        Path diagram = Files.writeString(
                folder.resolve("model.bpmn"),
                DIAGRAM.formatted(Arrays.stream(FLOWS.split(" "))
                        .map(flow -> flow.split(">"))
                        .map(ends -> "<sequenceFlow id='%1$s-%2$s' sourceRef='%1$s' targetRef='%2$s'/>"
                                .formatted(ends[0], ends[1]))
                        .collect(Collectors.joining())));
        SplittableRandom random = new SplittableRandom(1);
        EventLog log = Samples.cases(1000, c -> path(random));

        EventLog simulated = Samples.log(
                Samples.train(log, Samples.TABLES_ONLY.withMethod(method).withBpmn(diagram))
                        .simulation(),
                4000);

        for (String activity : log.activities()) {
            ToDoubleFunction<EventLog> perCase = some -> (double) some.events()
                            .filter(event -> event.activity().equals(activity))
                            .count()
                    / some.traces().size();
            assertThat(perCase.applyAsDouble(simulated))
                    .as(activity)
                    .isCloseTo(perCase.applyAsDouble(log), within(0.03 * Math.max(1, perCase.applyAsDouble(log))));
        }
    }
}
