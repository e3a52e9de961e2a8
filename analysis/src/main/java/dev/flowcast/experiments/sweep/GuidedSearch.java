package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A pattern search. From the best of a spread of points it changes one factor at a time, in strides that shrink to
 * one value. When that fails it trades one factor against another, which is how one moves along a constraint, and
 * then looks around the runners-up.
 */
final class GuidedSearch {
    private static final String STAGE = "Searching";
    private static final int RUNNERS_UP = 3;
    private static final int TRADES_PER_FACTOR = 6;
    private static final int FRONT_POINTS_PER_FACTOR = 3;

    private record Move(int axis, int value, double lossChange) {}

    private record Trade(List<Integer> point, double lossChange) {}

    private final Space space;
    private final List<Factor> factors;
    private final CandidatePool field;
    private final int budget;
    private boolean cutShort;

    GuidedSearch(Sweep sweep, CandidatePool field) {
        this.field = field;
        space = sweep.space();
        factors = space.factors();
        budget = sweep.maxCandidates();
    }

    /** Returns whether the search came to its own end, within the budget. */
    boolean run(List<Integer> start, long seed, Kpi cost, Kpi time) {
        tryOut(Stream.concat(Stream.of(start), spread(seed)));
        for (double stride = 0.25; stride * longestRange() >= 2; stride /= 2) {
            boolean found = true;
            while (found) {
                found = tryOut(neighbours(field.leader().point(), stride));
            }
        }
        settle();
        boolean complete = !cutShort;
        fillFront(cost, time);
        settle();
        return complete;
    }

    /** More replications can change the leader, whose surroundings must then be searched in turn. */
    void settle() {
        do {
            boolean found = true;
            while (found) {
                found = step();
            }
            field.race();
        } while (step());
    }

    /** Returns whether there was anything left to try. */
    private boolean step() {
        Candidate leader = field.leader();
        return tryOut(neighbours(leader.point(), 0))
                || tryOut(trades(leader))
                || tryOut(field.ranked().stream()
                        .limit(1 + RUNNERS_UP)
                        .flatMap(candidate -> neighbours(candidate.point(), 0)));
    }

    /** Shows what a little more or less money would buy. */
    private void fillFront(Kpi cost, Kpi time) {
        double spent = field.leader().mean(cost);
        tryOut(CandidatePool.front(field.ranked(), cost, time).stream()
                .sorted(Comparator.comparingDouble(candidate -> Math.abs(candidate.mean(cost) - spent)))
                .flatMap(candidate -> neighbours(candidate.point(), 0))
                .distinct()
                .filter(point -> !field.has(point))
                .limit((long) FRONT_POINTS_PER_FACTOR * factors.size()));
    }

    private boolean tryOut(Stream<List<Integer>> points) {
        List<List<Integer>> untried =
                points.distinct().filter(point -> !field.has(point)).toList();
        int affordable = Math.min(untried.size(), budget - field.size());
        cutShort |= affordable < untried.size();
        field.enter(untried.subList(0, affordable), STAGE);
        return affordable > 0;
    }

    /** The corner with the last value of each factor, which is often the safe one, and a Latin hypercube. */
    private Stream<List<Integer>> spread(long seed) {
        int count = 2 * factors.size();
        Random random = new Random(SplitMix.combine(seed, "spread"));
        List<List<Integer>> columns = new ArrayList<>();
        for (Factor factor : factors) {
            List<Integer> column = new ArrayList<>(IntStream.range(0, count)
                    .mapToObj(row -> (int) ((row + 0.5) / count * factor.size()))
                    .toList());
            Collections.shuffle(column, random);
            columns.add(column);
        }
        return Stream.concat(
                Stream.of(space.point(factor -> factor.size() - 1)),
                IntStream.range(0, count)
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList()));
    }

    /** The stride is a share of each range, and at least one value. */
    private Stream<List<Integer>> neighbours(List<Integer> point, double stride) {
        return IntStream.range(0, factors.size())
                .boxed()
                .flatMap(axis -> valuesNear(point, axis, stride).mapToObj(value -> Space.moved(point, axis, value)));
    }

    private IntStream valuesNear(List<Integer> point, int axis, double stride) {
        Factor factor = factors.get(axis);
        int now = point.get(axis);
        int step = Math.max(1, (int) (stride * factor.size()));
        return (factor.ordered()
                        ? IntStream.of(Math.max(0, now - step), Math.min(factor.size() - 1, now + step))
                        : IntStream.range(0, factor.size()))
                .filter(value -> value != now);
    }

    /** Two moves at once, the most promising first. Two that each harm a feasible leader are not worth joining. */
    private Stream<List<Integer>> trades(Candidate leader) {
        Ranking ranking = field.ranking();
        List<Move> moves = new ArrayList<>();
        for (int axis = 0; axis < factors.size(); axis++) {
            for (int value : valuesNear(leader.point(), axis, 0).toArray()) {
                List<Integer> point = Space.moved(leader.point(), axis, value);
                // The goal says little about a neighbour that cannot keep up, so assume that the move would help.
                boolean telling = field.has(point) && ranking.isFeasible(field.get(point));
                double change = field.has(point) ? ranking.loss(field.get(point)) - ranking.loss(leader) : 0;
                moves.add(new Move(axis, value, telling || change < 0 ? change : -Double.MIN_VALUE));
            }
        }
        List<Trade> trades = new ArrayList<>();
        for (Move first : moves) {
            for (Move second : moves) {
                boolean hopeless = ranking.isFeasible(leader) && first.lossChange > 0 && second.lossChange > 0;
                if (first.axis < second.axis && !hopeless) {
                    trades.add(new Trade(
                            Space.moved(
                                    Space.moved(leader.point(), first.axis, first.value), second.axis, second.value),
                            // Two cuts that each break a constraint seldom mend it together, so they come last.
                            first.lossChange < 0 && second.lossChange < 0
                                    ? Double.MAX_VALUE
                                    : first.lossChange + second.lossChange));
                }
            }
        }
        return trades.stream()
                .sorted(Comparator.comparingDouble(Trade::lossChange))
                .limit((long) TRADES_PER_FACTOR * factors.size())
                .map(Trade::point);
    }

    private int longestRange() {
        return factors.stream()
                .filter(Factor::ordered)
                .mapToInt(Factor::size)
                .max()
                .orElse(0);
    }
}
