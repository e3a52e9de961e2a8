package dev.flowcast.experiments.sweep;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.statistics.ReplicationResult;
import dev.flowcast.simulator.statistics.Results;
import java.io.Serializable;
import java.util.List;

/** One replication of one candidate: the unit of work. It gives the same outcome whenever it is repeated. */
public record Run(Key key, Variation variation, List<Kpi> kpis) implements Serializable {
    public record Key(List<Integer> point, int replication) implements Serializable {}

    /**
     * What a run measured.
     *
     * @param failure why the candidate cannot run, or empty
     */
    public record Outcome(Key key, List<Double> values, String failure) implements Serializable {}

    public Outcome execute(Simulation baseline) {
        try {
            ReplicationResult result = simulate(baseline).replications().get(0);
            return new Outcome(key, kpis.stream().map(kpi -> kpi.in(result)).toList(), "");
        } catch (InputException impossible) {
            return new Outcome(key, List.of(), String.valueOf(impossible.getMessage()));
        }
    }

    /** The seed depends on the replication alone, so all candidates meet the same luck. */
    Results simulate(Simulation baseline) {
        long seed = SplitMix.combine(baseline.options().seed(), key.replication());
        return baseline.withModel(variation.applyTo(baseline.model()))
                .withOptions(baseline.options().withReplications(1).withSeed(seed))
                .run();
    }
}
