package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.Doubts;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;

/**
 * How a candidate fared in runs that the search never saw. The best of many is also a lucky one, and a short run ends
 * before a slowly growing queue shows.
 *
 * @param fresh the candidate on other random numbers
 * @param cases in each of those runs
 * @param doubts the same under each other reading of the log that breaks a limit
 */
public record Confirmation(Candidate fresh, int cases, List<Doubt> doubts) {
    static final int RUNS = 4;
    static final int RUNS_FOR_A_READING = 2;

    private static final int LEAST_CASES = 15_000;
    private static final int TIMES_AS_LONG = 3;

    /** @param explanation what the log cannot tell, and what would settle it */
    public record Doubt(Constraint broken, double value, String explanation) {}

    /** Given arrivals fix the period that the user asks about. */
    static Simulation lengthened(Simulation simulation) {
        return simulation.options().arrivals().length > 0
                ? simulation
                : simulation.withOptions(simulation.options().withCases(casesFor(simulation)));
    }

    static Confirmation of(Candidate candidate, CandidatePool field, Simulation simulation) {
        Candidate fresh = field.tryAfresh(candidate, 0, RUNS);
        Confirmation confirmation = new Confirmation(fresh, casesFor(simulation), new ArrayList<>());
        if (confirmation.broken(field.sweep()).isEmpty()) {
            confirmation.tryReadings(candidate, field, simulation);
        }
        return confirmation;
    }

    /** The limits that it broke. Totals grow with a run's length, so a limit on one is not judged here. */
    public List<Constraint> broken(Sweep sweep) {
        return broken(fresh, sweep);
    }

    private void tryReadings(Candidate candidate, CandidatePool field, Simulation simulation) {
        List<Doubts.Reading> readings = simulation.doubts().readings();
        ProcessModel model = simulation.model();
        Parameters chosen = candidate.variation().applyTo(model).parameters();
        for (int index = 0; index < readings.size(); index++) {
            Doubts.Reading reading = readings.get(index);
            if (reading.change().apply(model) != model) {
                Candidate doubted = field.tryAfresh(candidate, 1 + index, RUNS_FOR_A_READING);
                broken(doubted, field.sweep()).stream()
                        .findFirst()
                        .ifPresent(limit -> doubts.add(new Doubt(
                                limit, doubted.mean(limit.kpi()), reading.explanation(model.parameters(), chosen))));
            }
        }
    }

    private static List<Constraint> broken(Candidate tried, Sweep sweep) {
        return sweep.constraints().stream()
                .filter(limit -> !limit.kpi().growsWithTheRun() && !limit.isMetBy(tried))
                .toList();
    }

    private static int casesFor(Simulation simulation) {
        Integer chosen = simulation.options().cases();
        Integer cases =
                chosen != null ? chosen : simulation.model().parameters().cases();
        int given = simulation.options().arrivals().length;
        return given > 0 ? given : Math.max(LEAST_CASES, cases == null ? 0 : TIMES_AS_LONG * cases);
    }
}
