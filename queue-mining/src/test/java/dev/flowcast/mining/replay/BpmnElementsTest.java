package dev.flowcast.mining.replay;

import static dev.flowcast.mining.replay.Sketch.event;
import static dev.flowcast.mining.replay.Sketch.trace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.graph.EventDetail;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BpmnElementsTest {
    @Test
    void severalFlowsForkOutOfATaskAndMergeIntoOne() {
        check(new Sketch("start a b d end", "a c d"), "a b c d d, a c d b d", "a b c d, a b d");
    }

    @Test
    void laterEventsDecideBetweenTasksOfOneName() {
        ProcessGraph graph = new Sketch("start xor1 a b end", "xor1 a#2 c end").graph();

        assertThat(new Replayer(graph).replay(trace("a c")).steps().get(0).node())
                .isEqualTo(graph.indexOf("a#2"));
    }

    @Test
    void silentCyclesDoNotTrapTheSearch() {
        check(new Sketch("start xor1 xor2 a xor3 xor4 b end", "xor2 xor3", "xor4 xor1"), "b, a a a b", "a, b a");
    }

    @Test
    void anInclusiveJoinWaitsOnlyForBranchesThatRun() {
        Sketch sketch = new Sketch("start xor1 or1 a b or2 d xor2 end", "or1 c or2", "xor2 xor1");
        check(sketch, "c d, a b d, a c b d, c d a b d", "d, a c d, a b d c, c c d");

        Trace both = new Trace("1", List.of(event("c", 0, 50), event("a", 1, 2), event("b", 3, 4), event("d", 60, 61)));
        assertThat(new Replayer(sketch.graph()).replay(both).steps().get(3).cause())
                .isZero();
    }

    @Test
    void anEventGatewayTakesOneBranch() {
        check(new Sketch("start race1 catch1 a end", "race1 catch2 throw1 b end"), "a, b", "a b");
    }

    @Test
    void aSubProcessEndsWithItsLastToken() {
        Sketch sketch = new Sketch("start sub1 c end").inside("sub1", "start1 and1 a end1", "and1 b end2");
        check(sketch, "a b c, b a c", "a c b, c");

        Trace trace = new Trace("1", List.of(event("a", 0, 50), event("b", 1, 2), event("c", 60, 61)));
        assertThat(new Replayer(sketch.graph()).replay(trace).steps().get(2).enabled())
                .isEqualTo(50);
    }

    @Test
    void boundaryEventsReplaceOrAccompanyTheirHost() {
        Sketch sketch = new Sketch("start sub1 c end", "boundary1 x end", "boundary2 y end")
                .inside("sub1", "start1 a b end1")
                .with("boundary1", new EventDetail(Trigger.TIMER, "", 1, "sub1", true))
                .with("boundary2", new EventDetail(Trigger.TIMER, "", 1, "c", false));

        check(sketch, "a b c, a x, a b c y", "a x b, a x c, y a b c");
    }

    @Test
    void anInterruptedTaskMayOrMayNotBeLogged() {
        Sketch sketch = new Sketch("start a b end", "boundary1 x end")
                .with("boundary1", new EventDetail(Trigger.TIMER, "", 1, "a", true));

        check(sketch, "a b, a x, x", "b, a x b");
    }

    @Test
    void linksCarryTokensAndTerminationEndsThemAll() {
        EventDetail link = new EventDetail(Trigger.LINK, "page 2", EventDetail.NO_TIMER, "", true);
        Sketch sketch = new Sketch("start and1 a throw1", "catch1 b end1", "and1 c d end2")
                .with("throw1", link)
                .with("catch1", link)
                .with("end1", EventDetail.of(Trigger.TERMINATE));

        check(sketch, "a b, a c b, c d a b", "b, c d");
    }

    @Test
    void aLoopMarkerLetsATaskRepeat() {
        Repetition loop = new Repetition(Repetition.Kind.LOOP, 0);

        check(new Sketch("start a b end").with("a", "", EventDetail.NONE, loop), "a b, a a a b", "a b a");
    }

    @Test
    void aCaseNeedNotTouchEveryPool() {
        Sketch sketch = new Sketch("start a b end", "start2 c end2");
        Stream.of("start2", "c", "end2").forEach(id -> sketch.with(id, "other", EventDetail.NONE, Repetition.ONCE));

        check(sketch, "a b, c, a c b", "a c, c c");
    }

    @Test
    void manyOptionalBranchesDoNotMultiplyTheSearch() {
        String[] paths = IntStream.range(0, 40)
                .mapToObj(
                        i -> List.of("and1 xor%d t%d xor10%d and2".formatted(i, i, i), "xor%d xor10%d".formatted(i, i)))
                .flatMap(List::stream)
                .toArray(String[]::new);

        check(new Sketch("start and1", "and2 z end").inside("", paths), "z, t31 t2 t17 z", "t3 t3 z, t5");
    }

    @Test
    void aDeadlockIsReported() {
        Replayer replayer = new Replayer(new Sketch("start xor1 a and1 end", "xor1 b and1").graph());

        assertThat(replayer.replay(new EventLog(List.of(trace("a")))).fit().sentences())
                .contains("In 1 case, the model cannot reach its end after 'a'.");
    }

    @Test
    void anyCaseOnAnyGraphGetsCausesThatComeBeforeIt() {
        String[] ids = "start a b c a#2 xor1 xor2 and1 and2 or1 or2 sub1 end".split(" ");
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sketch sketch = new Sketch(walk(random, ids, 12), walk(random, ids, 5));
            Trace trace = trace(walk(random, new String[] {"a", "b", "c", "x"}, 6));

            List<ReplayedCase.Step> steps =
                    new Replayer(sketch.graph()).replay(trace).steps();

            assertThat(steps).hasSize(6);
            for (int i = 0; i < steps.size(); i++) {
                assertThat(steps.get(i).cause()).isBetween(ReplayedCase.ARRIVAL, i - 1);
                assertThat(steps.get(i).enabled())
                        .isBetween(0L, trace.events().get(i).start());
            }
        }
    }

    private static String walk(SplittableRandom random, String[] words, int length) {
        return random.ints(length, 0, words.length).mapToObj(i -> words[i]).collect(Collectors.joining(" "));
    }

    private static void check(Sketch sketch, String fitting, String misfitting) {
        Replayer replayer = new Replayer(sketch.graph());
        assertThat(fitting.split(", "))
                .allMatch(one -> replayer.replay(trace(one)).fits());
        assertThat(misfitting.split(", "))
                .noneMatch(one -> replayer.replay(trace(one)).fits());
    }
}
