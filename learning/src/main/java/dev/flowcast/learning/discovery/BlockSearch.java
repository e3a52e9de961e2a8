package dev.flowcast.learning.discovery;

import dev.flowcast.learning.discovery.Folding.Block;
import dev.flowcast.learning.discovery.Sequence.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mends a proposed block by small changes, each of which shortens the log's description. */
final class BlockSearch {
    /** Groupings of activities are too many to try, so this trades the best block for a bounded search. */
    private static final int MAX_TRIALS = 150;

    /** Blocks are tried on a sample, so that a trial costs no more on a large log. */
    private static final int MAX_ITEMS = 4_000;

    /** Each trial is a discovery of its own, so only the likeliest are made. */
    private static final int GAPS_TRIED = 3;

    /** Events further than this from the block cost the same whatever its shape. */
    private static final int MARGIN = 3;

    private final long effort;
    private Folding best;

    /** @param symbol one that the log does not use */
    BlockSearch(List<Sequence> log, Block start, int symbol) {
        List<Sequence> excerpt = excerpt(log, start.members());
        best = new Folding(excerpt, start, symbol);
        double bestBits = best.bits();
        Set<Block> tried = new HashSet<>(Set.of(start));
        for (boolean improved = true; improved; ) {
            improved = false;
            for (Block block : neighbours(best).limit(2L * MAX_TRIALS).toList()) {
                if (block.branches().size() > 1 && tried.size() < MAX_TRIALS && tried.add(block)) {
                    Folding folding = new Folding(excerpt, block, symbol);
                    double bits = folding.bits();
                    if (bits < bestBits) {
                        best = folding;
                        bestBits = bits;
                        improved = true;
                    }
                }
            }
        }
        effort = tried.size()
                * excerpt.stream().mapToLong(stretch -> stretch.items().size()).sum();
    }

    Block best() {
        return best.block();
    }

    /** The number of events that the search folded. */
    long effort() {
        return effort;
    }

    /** A sample of the log's stretches round these activities, small enough to fold many times. */
    private static List<Sequence> excerpt(List<Sequence> log, BitSet members) {
        List<Sequence> stretches = new ArrayList<>();
        int size = 0;
        for (Sequence sequence : log) {
            List<Item> items = sequence.items();
            BitSet near = new BitSet();
            for (int i = 0; i < items.size(); i++) {
                if (members.get(items.get(i).symbol())) {
                    near.set(Math.max(0, i - MARGIN), Math.min(items.size(), i + MARGIN + 1));
                }
            }
            if (!near.isEmpty()) {
                stretches.add(new Sequence(near.stream().mapToObj(items::get).toList(), sequence.weight()));
                size += near.cardinality();
            }
        }
        int stride = 1 + size / MAX_ITEMS;
        return IntStream.iterate(0, i -> i < stretches.size(), i -> i + stride)
                .mapToObj(stretches::get)
                .toList();
    }

    private static Stream<Block> neighbours(Folding folding) {
        Block block = folding.block();
        List<BitSet> branches = block.branches();
        // What breaks a block's runs may be rework inside one branch, too rare or too late to show as concurrent.
        List<BitSet> movable =
                new ArrayList<>(folding.gaps().stream().limit(GAPS_TRIED).toList());
        movable.addAll(branches);
        block.members().stream().forEach(member -> {
            BitSet single = new BitSet();
            single.set(member);
            movable.add(single);
        });
        Stream<Block> moves = movable.stream()
                .flatMap(part -> IntStream.range(-1, branches.size()).mapToObj(to -> moved(block, part, to)));
        return folding.followsItself() ? Stream.concat(Stream.of(new Block(branches, !block.rounds())), moves) : moves;
    }

    /** @param to a branch's position, or -1 for outside the block */
    private static Block moved(Block block, BitSet part, int to) {
        List<BitSet> branches = new ArrayList<>();
        for (BitSet branch : block.branches()) {
            BitSet changed = (BitSet) branch.clone();
            if (branches.size() == to) {
                changed.or(part);
            } else {
                changed.andNot(part);
            }
            branches.add(changed);
        }
        return new Block(branches, block.rounds());
    }
}
