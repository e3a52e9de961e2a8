package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.Purpose;
import java.util.random.RandomGenerator;

/** Chooses branches from conditions and probabilities. */
final class Branching {
    private static final int REDRAWS = 1000;

    private Branching() {}

    /** Among the branches whose condition holds; with none, the default flow, then those with no condition. */
    static int one(Case current, NodePlan node, NodePlan.Split split) {
        RandomGenerator random = current.randomAt(node, Purpose.ROUTING);
        double[] probabilities = split.probabilities();
        if (!split.hasConditions()) {
            return SplitMix.pick(probabilities, probabilities.length, random);
        }
        boolean[] open = holding(current, split, random);
        if (!any(open)) {
            if (split.defaultBranch() >= 0) {
                return split.defaultBranch();
            }
            for (int branch = 0; branch < open.length; branch++) {
                open[branch] = split.conditions()[branch] == null;
            }
        }
        double[] weights = probabilities.clone();
        for (int branch = 0; branch < open.length && any(open); branch++) {
            // The smallest weight keeps a true branch of probability 0 ahead of the false ones.
            weights[branch] = open[branch] ? Math.max(weights[branch], Double.MIN_NORMAL) : 0;
        }
        return SplitMix.pick(weights, weights.length, random);
    }

    /** Each branch by its condition, or else by its own chance. At least one is taken. */
    static boolean[] some(Case current, NodePlan node, NodePlan.Split split) {
        RandomGenerator random = current.randomAt(node, Purpose.ROUTING);
        double[] probabilities = split.probabilities();
        boolean[] taken = holding(current, split, random);
        for (int draw = 0; draw == 0 || split.redrawWhenNone() && !any(taken) && draw < REDRAWS; draw++) {
            for (int branch = 0; branch < taken.length; branch++) {
                if (split.conditions()[branch] == null) {
                    taken[branch] = random.nextDouble() < probabilities[branch];
                }
            }
        }
        if (!any(taken)) {
            int fallback = split.defaultBranch();
            taken[fallback >= 0 ? fallback : SplitMix.pick(probabilities, taken.length, random)] = true;
        }
        return taken;
    }

    private static boolean[] holding(Case current, NodePlan.Split split, RandomGenerator random) {
        boolean[] holds = new boolean[split.probabilities().length];
        for (int branch = 0; branch < holds.length; branch++) {
            Expression condition = split.conditions()[branch];
            holds[branch] = condition != null && condition.holds(current.attributes(), random);
        }
        return holds;
    }

    private static boolean any(boolean[] flags) {
        for (boolean flag : flags) {
            if (flag) {
                return true;
            }
        }
        return false;
    }
}
