package dev.flowcast.report.map;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A simulated case as steps that wait for one another. The first step is its arrival and the last its end. Going by
 * the order of starts alone would draw flows to and fro between tasks that run side by side.
 */
record CaseSteps(List<Step> steps) {
    /**
     * @param node {@link ProcessMap#START}, {@link ProcessMap#END}, or an activity's number on the map
     * @param after the positions of the steps that it directly follows, all before its own
     */
    record Step(int node, long start, long end, List<Integer> after) {}

    @FunctionalInterface
    interface Moves {
        void add(Step from, Step to);
    }

    static CaseSteps of(Trace trace, Succession succession, ToIntFunction<String> nodeOf) {
        List<Event> events = trace.events();
        long arrival = events.stream().mapToLong(CaseSteps::enabled).min().orElseThrow();
        List<Step> steps = new ArrayList<>(List.of(new Step(ProcessMap.START, arrival, arrival, List.of())));
        BitSet followed = new BitSet();
        for (int index = 0; index < events.size(); index++) {
            Event event = events.get(index);
            int cause = causeOf(index, events, arrival, succession) + 1;
            followed.set(cause);
            steps.add(new Step(
                    nodeOf.applyAsInt(event.activity()), event.start(), event.end(), new ArrayList<>(List.of(cause))));
        }
        steps.add(new Step(ProcessMap.END, trace.end(), trace.end(), new ArrayList<>()));
        for (int index = 0; index < events.size(); index++) {
            if (!followed.get(index + 1)) {
                steps.get(joinOf(index, events, succession) + 1).after().add(index + 1);
            }
        }
        return new CaseSteps(steps);
    }

    /** The moves between the nodes below {@code nodes}. A case passes through the others unseen. */
    void forEachMove(int nodes, Moves moves) {
        List<List<Integer>> shownBefore = new ArrayList<>(steps.size());
        for (Step step : steps) {
            List<Integer> sources = new ArrayList<>(1);
            for (int earlier : step.after()) {
                sources.addAll(steps.get(earlier).node() < nodes ? List.of(earlier) : shownBefore.get(earlier));
            }
            List<Integer> direct = sources.size() > 1 ? latest(sources) : sources;
            shownBefore.add(direct);
            if (step.node() < nodes) {
                direct.forEach(source -> moves.add(steps.get(source), step));
            }
        }
    }

    /** A hidden branch would otherwise look like a short cut past the branch beside it. */
    private List<Integer> latest(List<Integer> sources) {
        int oldest = sources.stream().min(Integer::compare).orElseThrow();
        BitSet before = new BitSet();
        sources.forEach(source -> steps.get(source).after().forEach(before::set));
        for (int at = before.length() - 1; at > oldest; at = before.previousSetBit(at - 1)) {
            steps.get(at).after().forEach(before::set);
        }
        return sources.stream().distinct().filter(source -> !before.get(source)).toList();
    }

    /** The event whose end enabled this one, or -1 for the arrival. A timer can lie between the two. */
    private static int causeOf(int index, List<Event> events, long arrival, Succession succession) {
        Event event = events.get(index);
        boolean mayBegin = succession.mayBegin(event.activity());
        int best = -1;
        int bestFit = fit(enabled(event) == arrival && mayBegin, mayBegin);
        for (int earlier = 0; earlier < index; earlier++) {
            Event other = events.get(earlier);
            int fit = fit(other.end() == enabled(event), succession.leads(other.activity(), event.activity()));
            if (other.end() <= enabled(event)
                    && (fit > bestFit
                            || (fit == bestFit
                                    && (best < 0
                                            || other.end() >= events.get(best).end())))) {
                best = earlier;
                bestFit = fit;
            }
        }
        return best;
    }

    private static int fit(boolean atOnce, boolean inDiagram) {
        return (atOnce ? 2 : 0) + (inDiagram ? 1 : 0);
    }

    /** Where a branch that ended early meets the others again: an event's position, or past the last for the end. */
    private static int joinOf(int index, List<Event> events, Succession succession) {
        Event event = events.get(index);
        return IntStream.range(index + 1, events.size())
                .filter(later -> enabled(events.get(later)) >= event.end()
                        && succession.leads(event.activity(), events.get(later).activity()))
                .findFirst()
                .orElse(events.size());
    }

    static long enabled(Event event) {
        return event.enabled() == Event.UNKNOWN ? event.start() : event.enabled();
    }
}
