package dev.flowcast.learning.steps;

import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.mining.replay.ReplayedPrefix;
import dev.flowcast.mining.replay.Way;
import dev.flowcast.mining.replay.WayFinder;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.steps.Head;
import dev.flowcast.models.timing.TimeTable;
import dev.flowcast.models.timing.Timer;
import dev.flowcast.models.timing.WorkClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What an open case teaches: either it has ended, or whatever it waits for takes at least this long. */
final class OpenEnds {
    /** Each way adds to the cost of an open case's likelihood, so only the first in rank are kept. */
    private static final int MOST_WAYS = 24;

    /** A table has at least this many values in each bin. */
    private static final int POINTS_IN_A_BIN = 4;

    /** A wait longer than any in the log leaves the routing to decide. */
    private static final float LEAST_LIKELIHOOD = 1e-4f;

    private final TrainingData data;
    private final Questions questions;
    private final WeekTime week;
    private final TaskTable tasks;
    private final Map<String, Integer> activities;

    OpenEnds(TrainingData data, Questions questions, WeekTime week) {
        this.data = data;
        this.questions = questions;
        this.week = week;
        tasks = data.log().tasks();
        activities = TaskTable.positions(tasks.activities());
    }

    Optional<Observation> of(int inCase, CaseHistory history) {
        List<ReplayedPrefix.Token> tokens = data.tokens().get(inCase);
        if (tokens.isEmpty()) {
            return Optional.empty();
        }
        Trace trace = data.cases().get(inCase).trace();
        List<Observation.Alternative> alternatives = WayFinder.from(
                        data.graph(),
                        trace,
                        tokens,
                        (gateway, cause) -> data.branches().shares(gateway, activityOf(inCase, cause)))
                .stream()
                .filter(way -> !way.ended() || !data.open().isCertain())
                .sorted(Comparator.comparing(Way::ended)
                        .thenComparingDouble(Way::chance)
                        .reversed())
                .limit(MOST_WAYS)
                .map(way -> alternative(inCase, history, way))
                .toList();
        return alternatives.stream().allMatch(alternative -> alternative.terms().isEmpty())
                ? Optional.empty()
                : Optional.of(new Observation(inCase, history.length(), trace.end(), alternatives));
    }

    private Observation.Alternative alternative(int inCase, CaseHistory history, Way way) {
        List<Term> terms = new ArrayList<>();
        way.decisions()
                .forEach(decision -> questions
                        .route(
                                decision.gateway(),
                                activityOf(inCase, decision.cause()),
                                decision.branch(),
                                Questions.NOTHING)
                        .ifPresent(terms::add));
        double factor = 1;
        boolean turnTaken = false;
        for (Way.Waiting waiting : way.waiting()) {
            Integer activity = activities.get(data.graph().node(waiting.node()).name());
            boolean inTurn = activity != null && data.takesTurns().test(activity);
            if (activity == null || inTurn && turnTaken) {
                continue;
            }
            turnTaken |= inTurn;
            int cause = inTurn ? history.length() - 1 : waiting.cause();
            long enabled = cause == ReplayedCase.ARRIVAL ? history.opened() : tasks.end(tasks.firstOf(inCase) + cause);
            TimeTable table = data.delays().tables().get(activity).after(activityOf(inCase, cause));
            float[] likelihood =
                    stillWaiting(activity, table, history, enabled, data.open().watchedUntil(inCase));
            if (table.seconds().constant()) {
                factor *= IntStream.range(0, likelihood.length)
                        .mapToDouble(bin -> likelihood[bin])
                        .average()
                        .orElseThrow();
            } else {
                float[] asked = new float[Head.LOAD];
                Head.describe(0, week.intoWeek(enabled), asked);
                terms.add(questions.byBin(table, likelihood, asked));
            }
        }
        return new Observation.Alternative(factor, terms);
    }

    /** For each bin, the chance that such a delay and the queueing after it last until now. */
    private float[] stillWaiting(int activity, TimeTable table, CaseHistory history, long enabled, long now) {
        WorkClock clock = data.delays().tables().get(activity).clockOf(table);
        Timer timer = table.timer();
        long from = timer == null ? enabled : timer.start(history, enabled);
        float[] likelihood = new float[TimeTable.BINS];
        Arrays.fill(likelihood, LEAST_LIKELIHOOD);
        for (int point = 0; point < TimeTable.BINS * POINTS_IN_A_BIN; point++) {
            double delay = table.seconds().at((point + 0.5) / TimeTable.BINS / POINTS_IN_A_BIN);
            long ready = Math.max(enabled, from + clock.elapse(from, 1000 * delay, week));
            likelihood[point / POINTS_IN_A_BIN] +=
                    (float) (1 - data.queueing().get(activity).shareBelow((now - ready) / 1000.0)) / POINTS_IN_A_BIN;
        }
        return likelihood;
    }

    private int activityOf(int inCase, int event) {
        return event == ReplayedCase.ARRIVAL ? CaseHistory.NONE : tasks.activity(tasks.firstOf(inCase) + event);
    }
}
