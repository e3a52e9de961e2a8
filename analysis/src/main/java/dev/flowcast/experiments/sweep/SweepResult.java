package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep found.
 *
 * @param candidates all that could run, the best first
 * @param base the base scenario with nothing varied, unless that cannot run
 * @param cost with {@code time}, the two figures of the front
 * @param best the simulation of the first candidate
 * @param detail all figures of that candidate's first replications
 */
public record SweepResult(
        Sweep sweep,
        List<Candidate> candidates,
        @Nullable Candidate base,
        Kpi cost,
        Kpi time,
        int runs,
        Simulation best,
        Results detail,
        List<String> warnings) {
    /** The winner, or else the candidate that comes closest to meeting the constraints. */
    public Candidate leader() {
        return candidates.get(0);
    }

    /** The best candidate that meets every constraint. */
    public Optional<Candidate> winner() {
        return Optional.of(leader()).filter(this::isFeasible);
    }

    public boolean isFeasible(Candidate candidate) {
        return sweep.constraints().stream().allMatch(constraint -> constraint.isMetBy(candidate));
    }

    /** Those that all their replications could not tell from the leader. */
    public List<Candidate> rivals() {
        Ranking ranking = new Ranking(sweep);
        return candidates.stream()
                .skip(1)
                .filter(candidate -> ranking.mightBeat(candidate, leader()))
                .toList();
    }

    /** The factors whose range ends at the winner while the goal is still improving. */
    public List<String> rangesToWiden() {
        List<Factor> factors = sweep.space().factors();
        List<Integer> point = leader().point();
        Ranking ranking = new Ranking(sweep);
        List<String> names = new ArrayList<>();
        for (int axis = 0; axis < factors.size() && winner().isPresent(); axis++) {
            int value = point.get(axis);
            List<Integer> inside = Space.moved(point, axis, value == 0 ? 1 : value - 1);
            if (factors.get(axis).goesOnBeyond(value)
                    && candidates.stream()
                            .anyMatch(other ->
                                    other.point().equals(inside) && ranking.loss(other) > ranking.loss(leader()))) {
                names.add(factors.get(axis).name());
            }
        }
        return names;
    }

    /** The candidates that no other beats in both cost and cycle time, the cheapest first. */
    public List<Candidate> front() {
        return CandidatePool.front(candidates, cost, time);
    }

    /** The figures worth a column: the goal, what the file limits, and those of the front. */
    public List<Kpi> headlines() {
        return Stream.concat(sweep.askedFor().stream(), Stream.of(cost, time, Kpi.CYCLE_TIME))
                .filter(kpi -> !kpi.equals(Kpi.OVERLOADED))
                .distinct()
                .toList();
    }

    /** In a few words, such as "yes" or "no: cycle time P90". */
    public String verdict(Candidate candidate) {
        List<String> broken = sweep.constraints().stream()
                .filter(constraint -> !constraint.isMetBy(candidate))
                .map(constraint -> constraint.equals(Constraint.STEADY)
                        ? "queues grow"
                        : constraint.kpi().label())
                .toList();
        return broken.isEmpty()
                ? "yes"
                : (candidate.confirmation().isPresent() ? "not in long runs: " : "no: ") + String.join(", ", broken);
    }
}
