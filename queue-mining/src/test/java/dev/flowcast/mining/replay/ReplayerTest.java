package dev.flowcast.mining.replay;

import static dev.flowcast.mining.replay.ReplayedCase.ARRIVAL;
import static dev.flowcast.mining.replay.ReplayedCase.NO_NODE;
import static dev.flowcast.mining.replay.Sketch.event;
import static dev.flowcast.mining.replay.Sketch.trace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.replay.ReplayedCase.Decision;
import dev.flowcast.mining.replay.ReplayedCase.Step;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplayerTest {
    private final ProcessGraph graph =
            new Sketch("start xor1 a and1 b and2 d xor2 e xor3 end", "and1 c and2", "xor2 xor1", "xor2 xor3").graph();
    private final Replayer replayer = new Replayer(graph);

    @Test
    void aJoinIsEnabledByTheLastBranchToEnd() {
        ReplayedCase replayed = replayer.replay(
                new Trace("1", List.of(event("a", 0, 5), event("b", 6, 30), event("c", 8, 12), event("d", 40, 45))));

        assertThat(replayed.fits()).isTrue();
        assertThat(replayed.steps()).extracting(Step::cause).containsExactly(ARRIVAL, 0, 0, 1);
        assertThat(replayed.steps()).extracting(Step::enabled).containsExactly(0L, 5L, 5L, 30L);
    }

    @Test
    void decisionsRunToTheEndOfTheCase() {
        int gateway = graph.indexOf("xor2");

        assertThat(replayer.replay(trace("a b c d a c b d")).decisions())
                .containsExactly(new Decision(gateway, 1, 3), new Decision(gateway, 2, 7));
    }

    @Test
    void aKnownEnablementWinsAndNoneComesAfterItsStart() {
        Trace trace = new Trace("1", List.of(event("a", 0, 9), event("b", 6, 7), new Event("c", "", 11, 12, 13)));

        assertThat(replayer.replay(trace).steps()).extracting(Step::enabled).containsExactly(0L, 6L, 11L);
    }

    @Test
    void anUnknownEventIsCausedByTheLastToEndBeforeIt() {
        ReplayedCase replayed = replayer.replay(new Trace(
                "1",
                List.of(
                        event("a", 0, 5),
                        event("b", 6, 20),
                        event("c", 7, 9),
                        event("x", 25, 26),
                        event("d", 30, 31))));

        assertThat(replayed.fits()).isFalse();
        assertThat(replayed.steps().get(3)).isEqualTo(new Step(NO_NODE, 1, 20));
        assertThat(replayed.steps().get(4).node()).isEqualTo(graph.indexOf("d"));
    }

    @Test
    void aCaseThatSkipsTasksKeepsItsPlaceAndItsDecisions() {
        ReplayedCase replayed = replayer.replay(trace("a b d e"));

        assertThat(replayed.fits()).isFalse();
        assertThat(replayed.steps()).extracting(Step::node).doesNotContain(NO_NODE);
        assertThat(replayed.decisions()).containsExactly(new Decision(graph.indexOf("xor2"), 0, 2));
    }

    @Test
    void theReportNamesMisfitsInBothDirections() {
        EventLog log = new EventLog(Stream.of("a b c d", "A b c d", "a b d", "a b d", "a b c x d", "a b b c d")
                .map(Sketch::trace)
                .toList());

        assertThat(replayer.replay(log).fit().sentences())
                .containsExactly(
                        "The model fits 2 of 6 cases (33.3 %).",
                        "The model has no task for these activities of the log: 'x'.",
                        "These tasks of the model never happen in the log: 'e'.",
                        "The log's 'A' is taken to be the model's 'a'.",
                        "In 2 cases, the model requires 'c', but it does not happen there.",
                        "In 1 case, 'x' happens, but the model has no such task.",
                        "In 1 case, 'b' happens where the model does not allow it.");
    }

    @Test
    void anExactNameBeatsALooseOne() {
        ProcessGraph twins = new Sketch("start xor1 Pay_bill end", "xor1 pay_bill end").graph();

        assertThat(new Replayer(twins).replay(trace("pay_bill")).steps().get(0).node())
                .isEqualTo(twins.indexOf("pay_bill"));
        assertThat(new Replayer(twins)
                        .replay(new Trace("1", List.of(event(" PAY\u00a0\nbill", 0, 1))))
                        .fits())
                .isTrue();
    }

    @Test
    void aPrefixMovesTokensNoFurtherThanItMust() {
        assertThat(marking(replayer.replayPrefix("1", trace("a").events(), List.of())))
                .containsExactly("a>and1 from 0");

        ReplayedPrefix prefix = replayer.replayPrefix("1", trace("a b c d a b").events(), List.of());
        assertThat(marking(prefix)).containsExactlyInAnyOrder("and1>c from 4", "b>and2 from 5");
        assertThat(prefix.decisions()).containsExactly(new Decision(graph.indexOf("xor2"), 1, 3));
        assertThat(prefix.fits()).isTrue();
    }

    @Test
    void aRunningTaskHoldsBackItsToken() {
        ReplayedPrefix prefix =
                replayer.replayPrefix("1", List.of(event("a", 0, 5), event("c", 8, 9)), List.of(event("b", 6, 20)));

        assertThat(prefix.running()).containsExactly(1);
        assertThat(marking(prefix)).containsExactlyInAnyOrder("b>and2 from 1 pending", "c>and2 from 2");
    }

    private List<String> marking(ReplayedPrefix prefix) {
        return prefix.marking().stream()
                .map(token -> graph.flows().get(token.flow()).id() + " from " + token.cause()
                        + (token.pending() ? " pending" : ""))
                .toList();
    }
}
