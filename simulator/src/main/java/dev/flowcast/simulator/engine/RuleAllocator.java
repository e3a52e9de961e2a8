package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Allocation;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.Allocator;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.spi.TaskView;

/** Picks a resource by the parameters' allocation rule. Among equals, the one idle longest. */
final class RuleAllocator implements Allocator {
    private final Allocation rule;
    private final Worker[] workers;
    private final double[] weights;

    RuleAllocator(Plan plan, Workforce staff) {
        rule = plan.parameters.allocation();
        workers = staff.workers;
        weights = new double[workers.length];
    }

    @Override
    public int choose(TaskView view, int[] candidates, int count, long now) {
        Task task = (Task) view;
        if (count == 1 || rule == Allocation.IN_ORDER) {
            return candidates[0];
        }
        for (int i = 0; i < count && rule == Allocation.SAME_AS_BEFORE; i++) {
            if (candidates[i] == task.owner.lastResource) {
                return candidates[i];
            }
        }
        if (rule == Allocation.RANDOM || rule == Allocation.SAME_AS_BEFORE) {
            return byChance(task, candidates, count);
        }
        Worker best = workers[candidates[0]];
        double bestRank = rank(task, best);
        for (int i = 1; i < count; i++) {
            Worker worker = workers[candidates[i]];
            double rank = rank(task, worker);
            if (rank < bestRank || rank == bestRank && worker.idleSince < best.idleSince) {
                best = worker;
                bestRank = rank;
            }
        }
        return best.index;
    }

    boolean picksByChance() {
        return rule == Allocation.RANDOM;
    }

    private int byChance(Task task, int[] candidates, int count) {
        double[] own = task.definition.weights;
        if (own.length == 0) {
            return candidates[(int) (task.random(Purpose.ALLOCATION).nextDouble() * count)];
        }
        for (int i = 0; i < count; i++) {
            weights[i] = own[candidates[i]];
        }
        return candidates[SplitMix.pick(weights, count, task.random(Purpose.ALLOCATION))];
    }

    /** Lower is better. */
    private double rank(Task task, Worker worker) {
        return switch (rule) {
            case LEAST_WORKED -> worker.worked;
            case FASTEST -> task.definition.duration(worker.index).mean() / worker.speed;
            case CHEAPEST -> worker.costPerHour;
            default -> worker.load;
        };
    }
}
