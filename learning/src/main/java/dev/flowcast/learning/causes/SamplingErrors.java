package dev.flowcast.learning.causes;

import dev.flowcast.mining.causes.Cause;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.time.Rota;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** How far a log of this length can be off by chance, in what loads a queue. */
public record SamplingErrors(WaitCauses causes, double[] workSeconds) {
    /** Two such errors already overload most teams, so a larger one would say no more. */
    private static final double LARGEST = 0.25;

    /** Cases that count less are less evidence. */
    public double ofDemand() {
        double[] weights = causes.log().caseWeights().recent();
        return Math.min(
                LARGEST,
                Math.sqrt(Arrays.stream(weights).map(weight -> weight * weight).sum())
                        / Arrays.stream(weights).sum());
    }

    /** By activity: the error of its role's work per case, or of a hidden load as if it were such work. */
    public Map<String, Double> ofWork() {
        TaskTable tasks = causes.log().tasks();
        int[][] byActivity = tasks.tasksByActivity();
        Map<String, Double> errors = new TreeMap<>();
        for (Team team : causes.teams()) {
            double[] perCase = new double[tasks.cases().size()];
            team.activities()
                    .forEach(activity -> Arrays.stream(byActivity[activity])
                            .forEach(task -> perCase[tasks.caseOf(task)] += workSeconds[task]));
            DescriptiveStatistics work = new DescriptiveStatistics(perCase);
            double own = work.getMean() > 0 ? ofDemand() * work.getStandardDeviation() / work.getMean() : 0;
            double hidden = causes.mechanisms().stream()
                    .filter(role -> role.team() == team && !role.explanation().has(Cause.OUTSIDE_QUEUE))
                    .mapToDouble(role -> role.found().loadError(role.visibleLoad()))
                    .sum();
            team.activities()
                    .forEach(activity -> errors.put(
                            tasks.activities().get(activity),
                            Math.min(LARGEST, Math.hypot(own, Math.hypot(hidden, ofAttendance(team))))));
        }
        return errors;
    }

    /** A rota is a sample of weeks, each with its own absences. */
    private double ofAttendance(Team team) {
        List<Rota> rotas = team.people().stream()
                .map(causes.log().staff().rotas()::get)
                .filter(Objects::nonNull)
                .toList();
        DescriptiveStatistics hours = new DescriptiveStatistics(IntStream.range(
                        0, rotas.isEmpty() ? 0 : rotas.get(0).weeks())
                .mapToDouble(week -> rotas.stream()
                        .mapToLong(rota -> rota.shifts().workingTime(week * WeekTime.WEEK, (week + 1) * WeekTime.WEEK))
                        .sum())
                .toArray());
        return hours.getN() < 2
                ? 0
                : hours.getStandardDeviation()
                        / hours.getMean()
                        / Math.sqrt(hours.getN())
                        * rotas.size()
                        / team.people().size();
    }

    public Map<String, Double> ofOutsideParties() {
        Map<String, Double> errors = new TreeMap<>();
        causes.outside()
                .forEach((activity, party) -> errors.put(
                        causes.log().tasks().activities().get(activity),
                        Math.min(LARGEST, party.found().loadError(1))));
        return errors;
    }
}
