package dev.flowcast.learning.discovery;

import dev.flowcast.learning.discovery.Folding.Block;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the parallel blocks of a log, and those inside their branches. Pairwise evidence proposes a block; it is kept
 * if it makes the log's description clearly shorter, which a loop or a free choice of order does not.
 */
final class BlockMiner {
    /** Weak evidence may widen a block that clear evidence supports. */
    private static final double[] THRESHOLDS = {ConcurrencyEvidence.CLEAR, 0.02, Double.MIN_VALUE};

    /** The share of the bits spent on its activities that a block has to save. */
    private static final double MIN_SAVING = 0.1;

    /** Events folded, after which the first block that pays is taken as it is. Work, not time, keeps runs repeatable. */
    private static final long MAX_EFFORT = 20_000_000;

    /** The tables of pairs grow with the square of this. */
    private static final int MAX_ACTIVITIES = 3_000;

    private record Proposal(Block block, List<BlockGraph> branches, double bits, double innerBits) {}

    private final int activities;
    private long effort;

    private final BitSet closing;

    /** @param closing the activities that always end a case. In a block, something could follow them. */
    BlockMiner(int activities, BitSet closing) {
        this.closing = closing;
        this.activities = activities;
    }

    BlockGraph mine(List<Sequence> log) {
        Follows flat = new Follows(log);
        if (activities > MAX_ACTIVITIES || flat.arcs().size() <= 2) {
            return new BlockGraph(flat.arcs(), Map.of(), flat.bits());
        }
        Map<Integer, List<BlockGraph>> blocks = new TreeMap<>();
        BitSet taken = new BitSet();
        List<Sequence> rest = log;
        double hiddenBits = 0;
        for (Proposal proposal : proposals(log, flat)) {
            BitSet members = proposal.block().members();
            if (!members.intersects(taken)) {
                taken.or(members);
                int symbol = activities + blocks.size();
                rest = new Folding(rest, proposal.block(), symbol).outer();
                blocks.put(symbol, proposal.branches());
                hiddenBits += proposal.innerBits();
            }
        }
        Follows folded = new Follows(rest);
        return new BlockGraph(folded.arcs(), blocks, folded.bits() + hiddenBits);
    }

    /** The blocks that pay, the best first. They may share activities. */
    private List<Proposal> proposals(List<Sequence> log, Follows flat) {
        Set<List<BitSet>> candidates = new LinkedHashSet<>();
        for (ConcurrencyEvidence view : views(log)) {
            for (double threshold : THRESHOLDS) {
                view.candidates(threshold).stream().filter(view::supports).forEach(candidates::add);
            }
        }
        Set<Block> blocks = new LinkedHashSet<>();
        for (List<BitSet> branches : candidates) {
            // The search cannot see blocks inside branches, so its result has to compete with the original.
            blocks.add(new Block(branches, false));
            if (effort < MAX_EFFORT) {
                BlockSearch search = new BlockSearch(log, new Block(branches, false), activities);
                blocks.add(search.best());
                effort += search.effort();
            }
        }
        long size = log.stream().mapToLong(sequence -> sequence.items().size()).sum();
        BitSet covered = new BitSet();
        List<Proposal> proposals = new ArrayList<>();
        for (Block found : blocks) {
            Block block = found.without(closing);
            BitSet members = block.members();
            if ((block.branches().size() > 1 || block.equals(found))
                    && (effort < MAX_EFFORT || !members.intersects(covered))) {
                effort += size;
                Folding folding = new Folding(log, block, activities);
                double needed = MIN_SAVING * flat.bits(symbol -> symbol >= 0 && members.get(symbol));
                if (flat.bits() - folding.bits() > needed && folding.isRegular()) {
                    proposals.add(withBranchesMined(folding));
                    covered.or(members);
                }
            }
        }
        proposals.sort(Comparator.comparingDouble(Proposal::bits));
        return proposals;
    }

    /**
     * In a loop, a task that the first round skipped seems to come in either order. Cases with no repeat, single rounds
     * and direct neighbours each avoid some of that at the price of some evidence, so all of them propose blocks.
     */
    private static List<ConcurrencyEvidence> views(List<Sequence> log) {
        return List.of(
                new ConcurrencyEvidence(log),
                new ConcurrencyEvidence(log.stream()
                        .filter(sequence -> sequence.rounds().size() == 1)
                        .toList()),
                new ConcurrencyEvidence(log.stream()
                        .flatMap(sequence -> sequence.rounds().stream())
                        .toList()),
                new ConcurrencyEvidence(
                        log.stream().flatMap(Sequence::neighbours).toList()));
    }

    private Proposal withBranchesMined(Folding folding) {
        List<BlockGraph> mined = folding.branchLogs().stream().map(this::mine).toList();
        double bits = folding.frameBits()
                + mined.stream().mapToDouble(BlockGraph::bits).sum();
        List<BlockGraph> branches =
                mined.stream().flatMap(branch -> branch.asBranches().stream()).toList();
        return new Proposal(folding.block(), branches, bits, bits - new Follows(folding.outer()).bits());
    }
}
