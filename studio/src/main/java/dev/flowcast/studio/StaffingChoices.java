package dev.flowcast.studio;

import dev.flowcast.report.Role;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What the form of a staffing search offers, with today's figures.
 *
 * @param roles those that have people and work, the one that cases queue longest for first
 */
record StaffingChoices(List<Team> roles, List<Limit> limits) {
    /**
     * @param queueing how long a case waits because the role's people are busy
     * @param costPerHour the mean of its people's, or 0 if any of them has none
     */
    record Team(String name, int size, String work, String utilisation, String queueing, double costPerHour) {}

    record Limit(StaffingLimit key, String label, boolean share, String today) {}

    static StaffingChoices of(ProjectModel model) {
        Results today = model.baseline(ProjectModel.REPLICATIONS);
        return new StaffingChoices(
                Role.allOf(model.process()).stream()
                        .filter(role -> !role.members().isEmpty() && today.role(role.name(), Measure.TASKS).mean() > 0)
                        .sorted(Comparator.comparingDouble(role -> -queueing(role, today)))
                        .map(role -> new Team(
                                role.name(),
                                role.members().size(),
                                Words.some(role.activities()),
                                Words.percent(today.role(role.name(), Measure.UTILISATION).mean()),
                                Words.duration(Math.rint(queueing(role, today))),
                                costPerHour(role, model.process())))
                        .toList(),
                Arrays.stream(StaffingLimit.values())
                        .filter(limit -> limit != StaffingLimit.GIVING_UP
                                || today.process(Measure.GAVE_UP).mean() > 0)
                        .map(limit -> new Limit(limit, limit.label(), limit.isShare(), figure(limit, today)))
                        .toList());
    }

    static double costPerHour(Role role, ProcessModel model) {
        List<Double> costs = new Binding(model.graph(), model.parameters())
                .parameters().resources().stream()
                        .filter(person -> role.members().contains(person.name()))
                        .map(Resource::costPerHour)
                        .toList();
        return costs.contains(0.0)
                ? 0
                : costs.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    }

    private static double queueing(Role role, Results today) {
        return today.role(role.name(), Measure.CONTENTION).mean()
                * today.role(role.name(), Measure.TASKS).mean()
                / today.process(Measure.CASES).mean();
    }

    private static String figure(StaffingLimit limit, Results today) {
        if (limit == StaffingLimit.UTILISATION) {
            return "";
        }
        double value = today.process(limit.measure()).mean();
        return limit.isShare() ? Words.percent(value) : Words.duration(value);
    }
}
