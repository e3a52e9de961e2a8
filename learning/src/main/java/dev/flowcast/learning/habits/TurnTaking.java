package dev.flowcast.learning.habits;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.simulator.parameters.Turn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The order in which tasks that a case has waiting together are taken, and whether one person does them one by one.
 *
 * @param turns by activity
 */
public record TurnTaking(Map<Integer, Turn> turns) {
    /** How often a task goes first is then known to about a tenth. */
    private static final int FEWEST_CONTESTS = 20;

    /** Not zero, so that a few tasks that were closed late do not hide the habit. */
    private static final double MOST_OVERLAP = 0.05;

    /** Well above the half that two colleagues would give by chance. */
    private static final double LEAST_SAME_PERSON = 0.7;

    /** What a later place counts beside the first: enough to order the tasks that never go first. */
    private static final double LATER_PLACES = 0.1;

    /** Hunter's iteration is slow but cheap. */
    private static final int ROUNDS = 50;

    /** Keeps the search from growing with the square of a long case's length. */
    private static final int MOST_RIVALS = 30;

    /** A task started while these others of its case were enabled and had not. */
    private record Contest(int winner, int[] losers) {}

    public static TurnTaking find(TaskTable tasks) {
        List<Contest> contests = IntStream.range(0, tasks.size())
                .mapToObj(task -> new Contest(
                        task,
                        IntStream.range(task + 1, Math.min(task + MOST_RIVALS, tasks.firstOf(tasks.caseOf(task) + 1)))
                                .filter(other -> tasks.cause(other) < task
                                        && tasks.enabled(other) <= tasks.start(task)
                                        && tasks.activity(other) != tasks.activity(task)
                                        && isPlaced(tasks, task)
                                        && isPlaced(tasks, other))
                                .toArray()))
                .filter(contest -> contest.losers().length > 0)
                .toList();
        int[] group = IntStream.range(0, tasks.activities().size()).toArray();
        for (Contest contest : contests) {
            for (int loser : contest.losers()) {
                int from = group[tasks.activity(loser)];
                int to = group[tasks.activity(contest.winner())];
                if (from != to) {
                    Arrays.setAll(group, activity -> group[activity] == from ? to : group[activity]);
                }
            }
        }
        Map<Integer, Turn> turns = new TreeMap<>();
        contests.stream()
                .collect(Collectors.groupingBy(
                        contest -> group[tasks.activity(contest.winner())], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.size() >= FEWEST_CONTESTS)
                .forEach(own -> turns.putAll(turns(
                        tasks,
                        own,
                        "Block "
                                + (1
                                        + turns.values().stream()
                                                .map(Turn::group)
                                                .distinct()
                                                .count()))));
        return new TurnTaking(turns);
    }

    public boolean isAlone(int activity) {
        Turn turn = turns.get(activity);
        return turn != null && turn.alone();
    }

    /** The cases, with each task that had to wait for its turn enabled by the one before it. */
    public List<ReplayedCase> inTurn(TaskTable tasks) {
        return IntStream.range(0, tasks.cases().size())
                .mapToObj(c -> {
                    ReplayedCase replayed = tasks.cases().get(c);
                    List<ReplayedCase.Step> steps = new ArrayList<>(replayed.steps());
                    Map<String, Integer> latest = new HashMap<>();
                    int first = tasks.firstOf(c);
                    for (int event = 0; event < steps.size(); event++) {
                        Turn turn = turns.get(tasks.activity(first + event));
                        Integer before = turn != null && turn.alone() ? latest.put(turn.group(), event) : null;
                        if (before != null
                                && tasks.end(first + before) >= steps.get(event).enabled()
                                && before > steps.get(event).cause()) {
                            steps.set(
                                    event,
                                    new ReplayedCase.Step(
                                            steps.get(event).node(),
                                            before,
                                            Math.min(tasks.start(first + event), tasks.end(first + before))));
                        }
                    }
                    return new ReplayedCase(replayed.trace(), steps, replayed.decisions(), replayed.fits());
                })
                .toList();
    }

    private static boolean isPlaced(TaskTable tasks, int task) {
        return tasks.cases()
                        .get(tasks.caseOf(task))
                        .steps()
                        .get(task - tasks.firstOf(tasks.caseOf(task)))
                        .node()
                != ReplayedCase.NO_NODE;
    }

    private static Map<Integer, Turn> turns(TaskTable tasks, List<Contest> contests, String group) {
        ToDoubleFunction<Predicate<Contest>> share =
                test -> (double) contests.stream().filter(test).count() / contests.size();
        boolean alone = share.applyAsDouble(contest -> tasks.start(contest.losers()[0]) < tasks.end(contest.winner()))
                        < MOST_OVERLAP
                && share.applyAsDouble(contest -> tasks.resource(contest.winner()) != TaskTable.NOBODY
                                && tasks.resource(contest.winner()) == tasks.resource(contest.losers()[0]))
                        >= LEAST_SAME_PERSON;
        Map<Integer, Turn> turns = new TreeMap<>();
        weights(tasks, contests)
                .forEach((activity, weight) ->
                        turns.put(activity, new Turn(group, Math.max(1, Math.round(1e4 * weight)) / 1e4, alone)));
        return turns;
    }

    /** Tasks that begin together show no order. Where one set of weights cannot fit all places, the first counts most. */
    private static double say(TaskTable tasks, Contest contest, boolean followsAnother) {
        boolean together = tasks.start(contest.losers()[0]) == tasks.start(contest.winner())
                && tasks.end(contest.winner()) > tasks.start(contest.winner());
        return together ? 0 : followsAnother ? LATER_PLACES : 1;
    }

    /** The likeliest weights if each task wins in proportion to its own (Plackett and Luce), by Hunter's iteration. */
    private static Map<Integer, Double> weights(TaskTable tasks, List<Contest> contests) {
        List<int[]> fields = contests.stream()
                .map(contest -> IntStream.concat(IntStream.of(contest.winner()), Arrays.stream(contest.losers()))
                        .map(tasks::activity)
                        .toArray())
                .toList();
        double[] say = IntStream.range(0, contests.size())
                .mapToDouble(i -> say(
                        tasks,
                        contests.get(i),
                        i > 0
                                && contests.get(i - 1).winner() + 1
                                        == contests.get(i).winner()))
                .toArray();
        double[] weights = new double[tasks.activities().size()];
        fields.forEach(field -> Arrays.stream(field).forEach(activity -> weights[activity] = 1));
        for (int round = 0; round < ROUNDS; round++) {
            double[] wins = new double[weights.length];
            double[] exposure = new double[weights.length];
            for (int i = 0; i < say.length; i++) {
                double share = say[i]
                        / Arrays.stream(fields.get(i))
                                .mapToDouble(activity -> weights[activity])
                                .sum();
                wins[fields.get(i)[0]] += say[i];
                for (int activity : fields.get(i)) {
                    exposure[activity] += share;
                }
            }
            Arrays.setAll(
                    weights,
                    activity -> weights[activity] == 0 ? 0 : (wins[activity] + 0.1) / (exposure[activity] + 0.1));
        }
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, weights.length)
                .filter(activity -> weights[activity] > 0)
                .boxed()
                .collect(Collectors.toMap(activity -> activity, activity -> weights[activity] / total));
    }
}
