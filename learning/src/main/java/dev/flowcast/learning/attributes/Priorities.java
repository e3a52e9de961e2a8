package dev.flowcast.learning.attributes;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.Order;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.parameters.PriorityRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which kinds of case go first: those that pass others in a queue, and are not passed by them.
 *
 * @param ofCase 0 for an ordinary case
 * @param seenAt for each rule, the activity that shows it best
 */
public record Priorities(
        List<PriorityRule> rules, int[] ofCase, List<WaitFindings.Cause> findings, List<Integer> seenAt) {
    /** Trades finer ranks for a list that a reader can check. */
    private static final int MOST_LEVELS = 3;

    /** Keeps the number of pairs linear in the tasks, at the price of missing distant ones. */
    private static final int LOOK_BACK = 8;

    /** A share of independent pairs is then known to about a tenth. */
    private static final int FEWEST_PAIRS = 30;

    /** A priority is a rule: it holds in four contests of five, which leaves room for sloppy order. */
    private static final double LEAST_PASSING = 0.8;

    /**
     * How often two tasks of one activity waited at the same time, of which one case had a trait and the other did not.
     * Both are by trait, and then by whether it was the later case that had it.
     */
    private record Meetings(double[][] met, double[][] passed) {}

    private record Candidate(int trait, boolean holds, int activity, double passing, double passed, long cases) {}

    public static Priorities find(TaskTable tasks, CaseTraits traits) {
        int[] levels = new int[tasks.cases().size()];
        List<int[]> inOrder = traits.count() == 0
                ? List.of()
                : Arrays.stream(tasks.tasksByActivity())
                        .map(some -> Arrays.stream(Order.by(Arrays.stream(some)
                                        .mapToLong(tasks::enabled)
                                        .toArray()))
                                .map(i -> some[i])
                                .toArray())
                        .toList();
        List<PriorityRule> rules = new ArrayList<>();
        List<WaitFindings.Cause> findings = new ArrayList<>();
        List<Integer> seenAt = new ArrayList<>();
        for (int level = MOST_LEVELS; level > 0; level--) {
            List<Meetings> meetings = inOrder.stream()
                    .map(some -> meetings(tasks, some, traits, levels))
                    .toList();
            // The smallest such kind is the most urgent: a larger one may be two levels at once.
            Optional<Candidate> found = IntStream.range(0, 2 * traits.count())
                    .boxed()
                    .flatMap(side -> IntStream.range(0, meetings.size())
                            .boxed()
                            .flatMap(activity ->
                                    judged(side / 2, side % 2 == 0, activity, meetings.get(activity), traits, levels)
                                            .stream()))
                    .min(Comparator.comparingLong(Candidate::cases)
                            .thenComparingDouble(candidate -> candidate.passed() - candidate.passing()));
            if (found.isEmpty()) {
                break;
            }
            Candidate first = found.get();
            seenAt.add(first.activity());
            for (int c = 0; c < levels.length; c++) {
                levels[c] = levels[c] == 0 && traits.has(c, first.trait()) == first.holds() ? level : levels[c];
            }
            String condition = traits.traits().conditions().get(first.trait()).text();
            rules.add(new PriorityRule(Expression.parse(first.holds() ? condition : "not (" + condition + ")"), level));
            findings.add(new WaitFindings.Cause(
                    "All queues",
                    "Cases go first where %s."
                            .formatted(rules.get(rules.size() - 1).when().text()),
                    "Before '%s', they pass %d %% of the tasks that they find waiting, and are passed by %d %% of those that find them."
                            .formatted(
                                    tasks.activities().get(first.activity()),
                                    Math.round(100 * first.passing()),
                                    Math.round(100 * first.passed()))));
        }
        return new Priorities(rules, levels, findings, seenAt);
    }

    /** Where nothing queues, cases that pass others merely have shorter delays. */
    public Priorities whereTasksQueue(IntPredicate activityQueues) {
        List<Integer> kept = IntStream.range(0, rules.size())
                .filter(rule -> activityQueues.test(seenAt.get(rule)))
                .boxed()
                .toList();
        return new Priorities(
                kept.stream().map(rules::get).toList(),
                ofCase,
                kept.stream().map(findings::get).toList(),
                kept.stream().map(seenAt::get).toList());
    }

    /** Among the cases that have no level yet. */
    private static Meetings meetings(TaskTable tasks, int[] inOrder, CaseTraits traits, int[] levels) {
        Meetings meetings = new Meetings(new double[traits.count()][2], new double[traits.count()][2]);
        for (int i = 1; i < inOrder.length; i++) {
            int later = inOrder[i];
            long answers = traits.ofCase()[tasks.caseOf(later)];
            for (int back = 1; back <= Math.min(i, LOOK_BACK) && levels[tasks.caseOf(later)] == 0; back++) {
                int earlier = inOrder[i - back];
                boolean met = tasks.enabled(earlier) < tasks.enabled(later)
                        && tasks.enabled(later) < tasks.start(earlier)
                        && tasks.start(earlier) != tasks.start(later)
                        && levels[tasks.caseOf(earlier)] == 0;
                for (long differ = met ? answers ^ traits.ofCase()[tasks.caseOf(earlier)] : 0;
                        differ != 0;
                        differ &= differ - 1) {
                    int trait = Long.numberOfTrailingZeros(differ);
                    int side = (int) (answers >>> trait & 1);
                    meetings.met[trait][side]++;
                    meetings.passed[trait][side] += tasks.start(later) < tasks.start(earlier) ? 1 : 0;
                }
            }
        }
        return meetings;
    }

    private static Optional<Candidate> judged(
            int trait, boolean holds, int activity, Meetings meetings, CaseTraits traits, int[] levels) {
        int favoured = holds ? 1 : 0;
        double[] met = meetings.met[trait];
        double[] passed = meetings.passed[trait];
        double passing = passed[favoured] / met[favoured];
        double lead = passing - passed[1 - favoured] / met[1 - favoured];
        if (Math.min(met[0], met[1]) < FEWEST_PAIRS
                || passing < LEAST_PASSING
                || passing - lead > 1 - LEAST_PASSING
                || !Evidence.OfEffect.PRIORITY.shows(lead, Math.sqrt(0.25 / met[0] + 0.25 / met[1]))) {
            return Optional.empty();
        }
        return Optional.of(new Candidate(
                trait,
                holds,
                activity,
                passing,
                passing - lead,
                IntStream.range(0, levels.length)
                        .filter(c -> levels[c] == 0 && traits.has(c, trait) == holds)
                        .count()));
    }
}
