package dev.flowcast.learning.discovery;

import dev.flowcast.learning.discovery.Sequence.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A log in which each unbroken run of a block's activities has become one symbol, and what that hides. */
final class Folding {
    /** What a state machine is taken to lose on a run whose branches overlap: it cannot show that at all. */
    private static final double OVERLAP_BITS = 2;

    /** In fewer runs than this, two branches together are an exception rather than the way of working. */
    private static final double MIN_SHARED_RUNS = 0.2;

    /**
     * A possible parallel block.
     *
     * @param rounds whether the block may follow itself at once, so that a repeated activity opens a new run
     */
    record Block(List<BitSet> branches, boolean rounds) {
        Block {
            branches = branches.stream()
                    .filter(branch -> !branch.isEmpty())
                    .sorted(Comparator.comparingInt(branch -> branch.nextSetBit(0)))
                    .toList();
        }

        Block without(BitSet others) {
            return new Block(
                    branches.stream()
                            .map(branch -> {
                                BitSet left = (BitSet) branch.clone();
                                left.andNot(others);
                                return left;
                            })
                            .toList(),
                    rounds);
        }

        BitSet members() {
            return ConcurrencyEvidence.union(branches);
        }
    }

    private final Block block;
    private final int[] branchOf;
    private final List<Sequence> outer = new ArrayList<>();
    private final List<Sequence> runLog = new ArrayList<>();
    private final List<List<Sequence>> branchLogs = new ArrayList<>();
    private final Map<BitSet, int[]> turns = new HashMap<>();
    private final Map<BitSet, Integer> gaps = new LinkedHashMap<>();
    private final int[] runsWithBranch;
    private int runs;
    private int sharedRuns;
    private int overlappingRuns;
    private boolean repeats;
    private boolean followsItself;

    Folding(List<Sequence> log, Block block, int symbol) {
        this.block = block;
        branchOf = new int[block.members().length()];
        Arrays.fill(branchOf, -1);
        for (BitSet branch : block.branches()) {
            branch.stream().forEach(member -> branchOf[member] = branchLogs.size());
            branchLogs.add(new ArrayList<>());
        }
        runsWithBranch = new int[branchLogs.size()];
        log.forEach(sequence -> fold(sequence, symbol));
    }

    Block block() {
        return block;
    }

    List<Sequence> outer() {
        return outer;
    }

    List<List<Sequence>> branchLogs() {
        return branchLogs;
    }

    /** The sets of other symbols that stand between two runs, the commonest first. */
    List<BitSet> gaps() {
        return gaps.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean followsItself() {
        return followsItself;
    }

    /** Whether the runs themselves show concurrency, and the block cannot become a cycle with no task in it. */
    boolean isRegular() {
        boolean skippable = Arrays.stream(runsWithBranch).allMatch(count -> count < runs);
        return sharedRuns >= MIN_SHARED_RUNS * runs
                && !(skippable && repeats)
                && new ConcurrencyEvidence(runLog).supports(block.branches());
    }

    /** The log's code length with this block, and no blocks inside it. */
    double bits() {
        return frameBits()
                + branchLogs.stream()
                        .mapToDouble(log -> new Follows(log).bits())
                        .sum();
    }

    /** The log's code length with this block, leaving out the branches' own contents. */
    double frameBits() {
        double interleaving =
                turns.values().stream().mapToDouble(Follows::bitsOf).sum();
        return new Follows(outer).bits() + interleaving - OVERLAP_BITS * overlappingRuns;
    }

    private void fold(Sequence sequence, int symbol) {
        List<Item> items = sequence.items();
        List<Item> folded = new ArrayList<>();
        int lastRunEnd = -1;
        for (int from = 0; from < items.size(); ) {
            Item first = items.get(from);
            if (branch(first) < 0) {
                folded.add(first);
                from++;
                continue;
            }
            if (lastRunEnd >= 0) {
                addGap(items.subList(lastRunEnd, from), sequence.weight());
            }
            lastRunEnd = runEnd(items, from);
            addRun(items.subList(from, lastRunEnd), sequence.weight());
            folded.add(new Item(symbol, first.position(), first.position()));
            from = lastRunEnd;
        }
        outer.add(lastRunEnd < 0 ? sequence : new Sequence(folded, sequence.weight()));
    }

    private int runEnd(List<Item> items, int from) {
        BitSet seen = new BitSet();
        int end = from;
        while (end < items.size() && branch(items.get(end)) >= 0) {
            int symbol = items.get(end).symbol();
            if (seen.get(symbol) && block.branches().stream().allMatch(seen::intersects)) {
                followsItself = true;
                if (block.rounds()) {
                    break;
                }
            }
            seen.set(symbol);
            end++;
        }
        return end;
    }

    private void addGap(List<Item> items, int weight) {
        repeats = true;
        BitSet gap = new BitSet();
        items.forEach(item -> gap.set(item.symbol()));
        if (!gap.isEmpty()) {
            gaps.merge(gap, weight, Integer::sum);
        }
    }

    private void addRun(List<Item> run, int weight) {
        int[] left = new int[branchLogs.size()];
        BitSet unfinished = new BitSet();
        for (List<Sequence> log : branchLogs) {
            log.add(new Sequence(new ArrayList<>(), weight));
        }
        for (Item item : run) {
            List<Sequence> log = branchLogs.get(branch(item));
            log.get(log.size() - 1).items().add(item);
            left[branch(item)]++;
            unfinished.set(branch(item));
        }
        runs += weight;
        runLog.add(new Sequence(run, weight));
        unfinished.stream().forEach(branch -> runsWithBranch[branch] += weight);
        sharedRuns += unfinished.cardinality() > 1 ? weight : 0;
        overlappingRuns += overlapsAcrossBranches(run) ? weight : 0;
        for (int i = 0; unfinished.cardinality() > 1; i++) {
            int branch = branch(run.get(i));
            turns.computeIfAbsent((BitSet) unfinished.clone(), key -> new int[left.length])[branch] += weight;
            unfinished.set(branch, --left[branch] > 0);
        }
    }

    private boolean overlapsAcrossBranches(List<Item> run) {
        for (int i = 0; i < run.size(); i++) {
            for (int j = i + 1; j < run.size() && run.get(i).overlaps(run.get(j)); j++) {
                if (branch(run.get(i)) != branch(run.get(j))) {
                    return true;
                }
            }
        }
        return false;
    }

    private int branch(Item item) {
        return item.symbol() < branchOf.length ? branchOf[item.symbol()] : -1;
    }
}
