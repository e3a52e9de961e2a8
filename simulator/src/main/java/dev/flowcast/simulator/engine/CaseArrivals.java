package dev.flowcast.simulator.engine;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.ArrivalModel;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** Brings in the cases one by one: those of the lead-in, the recorded ones, and those that keep the process loaded. */
final class CaseArrivals extends Agenda.Entry {
    private static final long MOST_LEAD_IN_CASES = 10_000_000;
    private static final long TRAILING_CASES = 200_000;
    private static final long TRAILING_PER_RECORDED = 10;
    private static final long FIRST_TRAILING_ID = Long.MIN_VALUE / 2;

    /** The share of the recorded cases that may still be under way when arrivals stop. Stored models' logs depend on it. */
    private static final double STRAGGLERS = 0.025;

    /** Fewer unrecorded cases than this after the last recorded one cost too little to be worth any error. */
    private static final long COSTLY_TAIL = 2_000;

    /** The share that may be under way when a costly tail is ended. No P90 depends on them. */
    private static final double COSTLY_STRAGGLERS = 0.05;

    /** The share of the recorded cases that may lose their queueing to end a costly tail: far below a run's own chance. */
    private static final double LET_OFF = 0.0025;

    private final ArrivalModel model;
    private final double rateFactor;
    private final long seed;
    private final long start;
    private final long[] explicit;
    private final List<Map<String, String>> given;
    private final boolean asLogged;
    private final int cases;
    private final int resumed;
    private final boolean keepArriving;
    private final boolean hasEnd;

    private final long shortestTail;
    private long lastRecordedArrival;
    private PrimitiveIterator.@Nullable OfLong leadIn;
    private PrimitiveIterator.@Nullable OfLong modelled;
    private long leadInCount;
    private long count;
    private long nextId;

    CaseArrivals(Run run, Parameters parameters, RunOptions options, long start, int cases) {
        model = run.behaviour.arrivals();
        rateFactor = parameters.arrivals().rateFactor();
        given = options.arrivalAttributes();
        asLogged = parameters.timedFromFirstEnd() && !given.isEmpty();
        this.start = start;
        lastRecordedArrival = start;
        this.cases = cases;
        seed = run.seed;
        explicit = options.arrivals();
        resumed = options.openCases().size();
        keepArriving = options.keepArriving();
        hasEnd = options.end() != null;
        // A horizon asks for the backlog, and a batch needs later cases to fill it.
        boolean everyCaseMatters = (options.leadIn() == 0 && resumed == 0)
                || hasEnd
                || parameters.activities().values().stream().anyMatch(activity -> activity.batching() != null);
        shortestTail = everyCaseMatters ? Long.MAX_VALUE : options.leadIn() / 2;
        if (options.leadIn() > 0) {
            leadIn = model.arrivals(run.now, rateFactor, new SplitMix(SplitMix.combine(seed, "lead-in")));
        }
    }

    @Override
    void happen(Run run) {
        boolean listed = leadIn == null && count <= given.size();
        Case current = run.create(nextId, run.now, listed ? given.get((int) count - 1) : Map.of());
        current.arrivedAsLogged = listed && asLogged;
        if (current.recorded()) {
            run.recorder.caseArrived(run.now);
            lastRecordedArrival = run.now;
        }
        scheduleNext(run);
        run.announce(current);
        run.tokens.start(current);
    }

    void scheduleNext(Run run) {
        long time = leadIn == null ? start : leadIn.nextLong();
        if (time < start) {
            nextId = - ++leadInCount;
            if (leadInCount > MOST_LEAD_IN_CASES) {
                throw new InputException(
                        "The warm-up holds over ten million cases. Shorten it, or check the arrival interval.");
            }
        } else if (count >= cases && !keepsArriving(run)) {
            return;
        } else {
            leadIn = null;
            time = count < explicit.length ? explicit[(int) count] : nextModelled();
            nextId = count < cases ? resumed + count : FIRST_TRAILING_ID + count - cases;
            count++;
        }
        run.agenda.add(Math.max(run.now, time), this);
    }

    /** Stops in the end, or cases that later ones always overtake would keep the run going for ever. */
    private boolean keepsArriving(Run run) {
        if (keepArriving && onlyStragglersAreLeft(run)) {
            run.stopLoading();
            return false;
        }
        boolean exhausted = count - cases > TRAILING_CASES + TRAILING_PER_RECORDED * ((long) cases + resumed);
        if (exhausted && hasEnd) {
            throw new InputException(
                    "Over %d new cases arrive before the horizon. Choose a nearer one.".formatted(TRAILING_CASES));
        }
        if (exhausted) {
            run.recorder.warn("Arrivals were stopped so that the last recorded cases could end.");
        }
        return keepArriving && !exhausted;
    }

    /** They can take several times as long as the rest of the run. Later cases matter to them only through queues. */
    private boolean onlyStragglersAreLeft(Run run) {
        double recorded = (double) cases + resumed;
        long left = run.recordedLeft();
        if (run.now - lastRecordedArrival <= shortestTail || left > COSTLY_STRAGGLERS * recorded) {
            return false;
        }
        return left <= STRAGGLERS * recorded && run.recorder.queuesAreNegligible()
                || count - cases > COSTLY_TAIL && run.recorder.exposedToQueues(left) <= LET_OFF * recorded;
    }

    private long nextModelled() {
        if (modelled != null) {
            return modelled.nextLong();
        }
        long from = explicit.length > 0 ? explicit[explicit.length - 1] : start;
        modelled = model.arrivals(from, rateFactor, new SplitMix(SplitMix.combine(seed, "arrivals")));
        long first = modelled.nextLong();
        // A model may open with a case at its first instant, which is one too many where arrivals only carry on.
        return first == from && (explicit.length > 0 || resumed > 0) ? modelled.nextLong() : first;
    }
}
