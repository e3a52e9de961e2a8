package dev.flowcast.experiments.whatif;

import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Figures;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Queueing;
import dev.flowcast.simulator.statistics.ReplicationResult;
import dev.flowcast.simulator.statistics.Results;

/** Runs a comparison's rival models for as many replications as each needs. */
final class RivalRuns {
    /** Each rival repeats one in so many replications. It is compared on the same random numbers, so few are needed. */
    static final int ONE_IN = 3;

    private static final int FEWEST = 2;

    private final WhatIf study;
    private final int replications;
    private final int usual;

    RivalRuns(WhatIf study) {
        this.study = study;
        replications = study.baseline().replications().size();
        usual = Math.min(replications, FEWEST * Math.max(1, Math.round((float) replications / FEWEST / ONE_IN)));
    }

    Results baseline(ProcessModel rival) {
        return simulation(rival, queuesMatter(study.baseline()) ? usual : FEWEST)
                .run();
    }

    /** It takes a queue to magnify what a log leaves open. With none on either side, the fewest runs will do. */
    Results scenario(WhatIf.Alternative alternative, ProcessModel rival, Results rivalsBaseline) {
        if (queuesMatter(study.baseline())
                || queuesMatter(alternative.results())
                || queuesMatter(rivalsBaseline)
                || !fewestAreSharpEnough(alternative)) {
            return simulation(rival, usual).run();
        }
        Results begun = simulation(rival, FEWEST).run();
        return queuesMatter(begun) ? simulation(rival, usual).complete(begun) : begun;
    }

    /** The fewest runs can overturn an answer by chance, which is cheaper to rule out than to explain. */
    Results confirmed(ProcessModel rival, Results surprising) {
        return simulation(rival, Math.max(surprising.replications().size(), Math.min(replications, 2 * FEWEST)))
                .complete(surprising);
    }

    /** One step of a search, which needs only a rough figure. */
    Results probe(ProcessModel model) {
        return simulation(model, Math.min(usual, 2 * FEWEST)).run();
    }

    /** The rival's baseline, with a replication for each of the scenario's. */
    Results matching(Results scenario, ProcessModel rival, Results rivalsBaseline) {
        return simulation(rival, scenario.replications().size()).complete(rivalsBaseline);
    }

    private boolean fewestAreSharpEnough(WhatIf.Alternative alternative) {
        Difference cycle = study.process(alternative, Measure.CYCLE_TIME);
        return Math.sqrt((double) replications / FEWEST) * cycle.change().halfWidth()
                < LikelyRanges.NEGLIGIBLE * cycle.baseline().mean();
    }

    /** Goes by the first replications alone, so that an answer does not depend on how many an earlier one left. */
    private static boolean queuesMatter(Results results) {
        return results.replications().stream()
                .limit(FEWEST)
                .map(ReplicationResult::process)
                .anyMatch(RivalRuns::queuesMatter);
    }

    private static boolean queuesMatter(Figures process) {
        double outside = process.get(Measure.OUTSIDE_WAIT);
        return !Queueing.isNegligible(
                process.get(Measure.CONTENTION) + (Double.isNaN(outside) ? 0 : outside),
                process.get(Measure.FLOW_TIME));
    }

    private Simulation simulation(ProcessModel model, int count) {
        Simulation simulation = study.simulation();
        return simulation.withModel(model).withOptions(simulation.options().withReplications(count));
    }
}
