package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.experiments.distance.Distances;
import dev.flowcast.experiments.distance.LogDistances;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.simulator.Cores;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Estimate;
import java.util.List;
import java.util.function.IntFunction;

/** The distances of each replication from a test log. */
public record Scores(List<Distances> runs) {
    public static Scores of(Simulation simulation, EventLog test, Protocol protocol, int replications) {
        Simulation aimed = simulation.withOptions(protocol.options(simulation.options(), test));
        return of(replication -> protocol.comparable(aimed.log(replication), test), test, replications);
    }

    /** The baseline has no arrival model, so it is always given the real arrivals. */
    public static Scores ofCopying(EventLog train, EventLog test, Protocol protocol, int replications) {
        CaseCopier copier = new CaseCopier(train);
        return of(replication -> protocol.comparable(copier.copy(test, replication), test), test, replications);
    }

    /** Each log is dropped as soon as it is scored. */
    public static Scores of(IntFunction<EventLog> logs, EventLog test, int replications) {
        LogDistances distances = new LogDistances(test);
        return new Scores(Cores.map(replications, replication -> distances.to(logs.apply(replication))));
    }

    public Estimate get(Measure measure) {
        return Estimate.of(runs.stream().mapToDouble(run -> run.get(measure)).toArray());
    }
}
