package dev.flowcast.simulator.statistics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The figures of all replications. An estimate for a name that the model lacks has no value.
 *
 * @param notes the defaults that were assumed, and other remarks on the model
 */
public record Results(List<ReplicationResult> replications, List<String> notes) {
    public Results {
        replications = List.copyOf(replications);
        notes = List.copyOf(notes);
    }

    public Estimate process(Measure measure) {
        return estimate(ReplicationResult::process, measure);
    }

    public Estimate activity(String name, Measure measure) {
        return estimate(result -> result.activities().getOrDefault(name, Figures.NONE), measure);
    }

    public Estimate resource(String name, Measure measure) {
        return estimate(result -> result.resources().getOrDefault(name, Figures.NONE), measure);
    }

    public Estimate role(String name, Measure measure) {
        return estimate(result -> result.roles().getOrDefault(name, Figures.NONE), measure);
    }

    public Set<String> activities() {
        return replications.get(0).activities().keySet();
    }

    public Set<String> resources() {
        return replications.get(0).resources().keySet();
    }

    public Set<String> roles() {
        return replications.get(0).roles().keySet();
    }

    /** The activities whose queue kept growing in at least half of the replications. A busy one may in a few. */
    public List<String> growingQueues() {
        List<String> growing = new ArrayList<>();
        for (String activity : activities()) {
            int count = 0;
            for (ReplicationResult result : replications) {
                count += result.growingQueues().contains(activity) ? 1 : 0;
            }
            if (2 * count >= replications.size()) {
                growing.add(activity);
            }
        }
        return growing;
    }

    /** Growing queues, and what went wrong in any replication: each kind once, as it was first reported. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String activity : growingQueues()) {
            warnings.add("The queue for '" + activity
                    + "' keeps growing: its resources cannot keep up, so waits depend on the length of the run.");
        }
        Set<String> kinds = new HashSet<>();
        for (ReplicationResult result : replications) {
            for (String warning : result.warnings()) {
                if (kinds.add(warning.replaceFirst("\\(\\d+ of \\d+ cases\\)", ""))) {
                    warnings.add(warning);
                }
            }
        }
        return warnings;
    }

    private Estimate estimate(Function<ReplicationResult, Figures> subject, Measure measure) {
        double[] values = new double[replications.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = subject.apply(replications.get(index)).get(measure);
        }
        return Estimate.of(values);
    }
}
