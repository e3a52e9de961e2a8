package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.statistics.Estimate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Orders candidates: by how far they miss the constraints, then by the goal, then by cost, staff and cycle time. */
final class Ranking implements Comparator<Candidate> {
    private static final List<Kpi> TIE_BREAKERS = List.of(Kpi.FULL_COST, Kpi.PEOPLE, Kpi.CYCLE_TIME);

    private final Kpi goal;
    private final int sign;
    private final List<Constraint> constraints;
    private final Comparator<Candidate> order;

    Ranking(Sweep sweep) {
        goal = sweep.goal();
        sign = sweep.maximises() ? -1 : 1;
        constraints = sweep.constraints();
        Comparator<Candidate> keys = Comparator.comparingDouble(this::shortfall).thenComparingDouble(this::loss);
        for (Kpi kpi : TIE_BREAKERS) {
            keys = keys.thenComparingDouble(candidate -> candidate.mean(kpi));
        }
        // Of candidates with the same results, the one with the earliest values changes least.
        order = keys.thenComparing(candidate -> candidate.point().toArray(Integer[]::new), Arrays::compare);
    }

    @Override
    public int compare(Candidate first, Candidate second) {
        return order.compare(first, second);
    }

    /** The goal, as something to minimise. */
    double loss(Candidate candidate) {
        return sign * candidate.mean(goal);
    }

    boolean isFeasible(Candidate candidate) {
        return shortfall(candidate) == 0;
    }

    /** Whether more replications could show the challenger to be the better choice. */
    boolean mightBeat(Candidate challenger, Candidate leader) {
        boolean ruledOut = challenger.hasFailed()
                || challenger.confirmation().isPresent() && !isFeasible(challenger)
                || constraints.stream()
                        .anyMatch(limit -> !limit.isMetBy(challenger) && !limit.isInDoubtFor(challenger));
        if (ruledOut || !isFeasible(leader)) {
            return !ruledOut;
        }
        Estimate gap = sign > 0 ? challenger.minus(leader, goal) : leader.minus(challenger, goal);
        for (Kpi kpi : TIE_BREAKERS) {
            if (gap.mean() == 0 && gap.halfWidth() == 0) {
                gap = challenger.minus(leader, kpi);
            }
        }
        return gap.low() < 0;
    }

    private double shortfall(Candidate candidate) {
        double sum = candidate.hasFailed() ? Double.POSITIVE_INFINITY : 0;
        for (Constraint constraint : constraints) {
            sum += constraint.shortfall(candidate);
        }
        return sum;
    }
}
