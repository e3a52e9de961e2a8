package dev.flowcast.learning.discovery;

import dev.flowcast.learning.discovery.Folding.Block;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the parallel blocks of a log, and those inside their branches. Pairwise evidence proposes a block; it is kept
 * if it makes the log's description clearly shorter, which a loop or a free choice of order does not.
 */
final class BlockMiner {
    /** Weak evidence may widen a block that clear evidence supports. */
    private static final double[] THRESHOLDS = {Concurrency.CLEAR, 0.02, Double.MIN_VALUE};

    /** The share of the bits spent on its activities that a block has to save. */
    private static final double MIN_SAVING = 0.1;

    private static final int GAPS_TRIED = 3;
    private static final int MAX_WIDENINGS = 8;

    /** The tables of pairs grow with the square of this. */
    private static final int MAX_ACTIVITIES = 3_000;

    private record Scored(Folding folding, double bits) {}

    private record Proposal(Block block, List<Machine> branches, double bits, double innerBits) {}

    private final int activities;

    BlockMiner(int activities) {
        this.activities = activities;
    }

    Machine mine(List<Sequence> log) {
        Follows flat = new Follows(log);
        if (activities > MAX_ACTIVITIES || flat.arcs().size() <= 2) {
            return new Machine(flat.arcs(), Map.of(), flat.bits());
        }
        Map<Integer, List<Machine>> blocks = new TreeMap<>();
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
        return new Machine(folded.arcs(), blocks, folded.bits() + hiddenBits);
    }

    /** The blocks that pay, the best first. They may share activities. */
    private List<Proposal> proposals(List<Sequence> log, Follows flat) {
        Concurrency evidence = new Concurrency(log);
        Set<List<BitSet>> candidates = new LinkedHashSet<>();
        for (double threshold : THRESHOLDS) {
            evidence.candidates(threshold).stream().filter(evidence::supports).forEach(candidates::add);
        }
        Set<Block> tried = new LinkedHashSet<>();
        List<Proposal> proposals = new ArrayList<>();
        for (List<BitSet> branches : candidates) {
            Scored best = refined(log, branches);
            BitSet members = best.folding().block().members();
            double needed = MIN_SAVING * flat.bits(symbol -> symbol >= 0 && members.get(symbol));
            if (best.folding().isRegular()
                    && flat.bits() - best.bits() > needed
                    && tried.add(best.folding().block())) {
                proposals.add(withBranchesMined(best.folding()));
            }
        }
        proposals.sort(Comparator.comparingDouble(Proposal::bits));
        return proposals;
    }

    private Proposal withBranchesMined(Folding folding) {
        List<Machine> mined = folding.branchLogs().stream().map(this::mine).toList();
        double bits =
                folding.frameBits() + mined.stream().mapToDouble(Machine::bits).sum();
        List<Machine> branches =
                mined.stream().flatMap(branch -> branch.asBranches().stream()).toList();
        return new Proposal(folding.block(), branches, bits, bits - new Follows(folding.outer()).bits());
    }

    private Scored refined(List<Sequence> log, List<BitSet> branches) {
        Scored best = score(log, new Block(branches, false));
        for (int round = 0; round < MAX_WIDENINGS; round++) {
            double toBeat = best.bits();
            Optional<Scored> wider = widenings(best.folding()).stream()
                    .map(block -> score(log, block))
                    .filter(scored -> scored.bits() < toBeat)
                    .min(Comparator.comparingDouble(Scored::bits));
            if (wider.isEmpty()) {
                break;
            }
            best = wider.get();
        }
        if (best.folding().followsItself()) {
            Scored inRounds = score(log, new Block(best.folding().block().branches(), true));
            return inRounds.bits() < best.bits() ? inRounds : best;
        }
        return best;
    }

    /** What breaks a block's runs may be rework inside one branch, too rare or too late to show as concurrent. */
    private static List<Block> widenings(Folding folding) {
        List<BitSet> branches = folding.block().branches();
        List<Block> blocks = new ArrayList<>();
        for (BitSet gap : folding.gaps().stream().limit(GAPS_TRIED).toList()) {
            for (int branch = 0; branch < branches.size(); branch++) {
                List<BitSet> wider = new ArrayList<>(branches);
                wider.set(branch, Concurrency.union(List.of(branches.get(branch), gap)));
                blocks.add(new Block(wider, false));
            }
        }
        return blocks;
    }

    private Scored score(List<Sequence> log, Block block) {
        Folding folding = new Folding(log, block, activities);
        double inside = folding.branchLogs().stream()
                .mapToDouble(branch -> new Follows(branch).bits())
                .sum();
        return new Scored(folding, folding.frameBits() + inside);
    }
}
