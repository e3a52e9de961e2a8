package dev.flowcast.learning.check;

import dev.flowcast.io.Durations;
import dev.flowcast.models.findings.SelfCheck;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Judges a model by its worst error, after weighting each by how much of the cases' time it concerns. */
final class Verdict {
    /** These are shares of the cycle time, so that a small wait need not be matched closely. */
    private static final double CYCLE_TOLERANCE = 0.15;

    private static final double WAIT_TOLERANCE = 0.2;
    private static final double BUSY_DAYS_TOLERANCE = 0.2;

    /** These are means over the activities, each weighted by its share of the cases' time. */
    private static final double MISPLACED_WAIT_TOLERANCE = 0.25;

    private static final double WRONG_PERSON_TOLERANCE = 0.3;
    private static final double UTILISATION_TOLERANCE = 0.15;

    /** With fewer, a share is not known to a tenth. */
    private static final int FEWEST_TASKS = 30;

    /** What makes a key person. */
    private static final double MUCH_TIME = 0.2;

    private static final double MOST_TASKS = 0.6;
    private static final double HARDLY_ANYBODY_ELSE = 0.9;
    private static final double MUCH_SLOWER = 1.5;

    private static final String TIMES =
            "Act on any warning about the log, and check its time zone. If the process changed, train on its recent part only. If you know why cases wait, tell \u201cflowcast train\u201d (--known).";
    private static final String HOURS =
            "Check the people's hours. If you have the roster of the log's period, give it to \u201cflowcast train\u201d (--roster).";
    private static final String PEOPLE =
            "Train with the method hybrid, and on the recent part only if the team changed. Or set that activity's \"weights\" and \"dealt\" in parameters.json.";

    /** @param size as a multiple of its tolerance */
    private record Fault(double size, String problem, String remedy) {}

    private final PeriodFigures log;
    private final PeriodFigures model;
    private final Parameters parameters;
    private final Set<String> people;
    private final List<SelfCheck.Step> steps;
    private final Map<String, SelfCheck.Pair> utilisation = new LinkedHashMap<>();
    private final double cycle;

    private Verdict(PeriodFigures log, PeriodFigures model, Parameters parameters) {
        this.log = log;
        this.model = model;
        this.parameters = parameters;
        cycle = Math.max(0.001, log.cycle());
        people = parameters.resources().stream().map(Resource::name).collect(Collectors.toCollection(TreeSet::new));
        steps = log.steps.keySet().stream()
                .map(this::step)
                .sorted(Comparator.comparingDouble(step -> -step.timeShare()))
                .toList();
        parameters
                .roles()
                .forEach((role, members) -> utilisation.put(
                        role, new SelfCheck.Pair(log.utilisation(members), model.utilisation(members))));
    }

    static SelfCheck of(PeriodFigures log, PeriodFigures model, Parameters parameters) {
        return new Verdict(log, model, parameters).check();
    }

    private SelfCheck check() {
        Optional<BusyDays> busyDays = BusyDays.of(log, model);
        List<Fault> faults = new ArrayList<>();
        faults.add(new Fault(
                Math.abs(model.cycle() - log.cycle()) / cycle / CYCLE_TOLERANCE,
                "its mean cycle time is %s, and the log's is %s%s"
                        .formatted(words(model.cycle()), words(log.cycle()), mainly()),
                TIMES));
        // With one timestamp, the split into waiting and work is a guess on the log's side too.
        if (!parameters.timedFromFirstEnd()) {
            faults.add(new Fault(
                    Math.abs(model.idle() - log.idle()) / cycle / WAIT_TOLERANCE,
                    "its cases wait %s, and the log's %s".formatted(words(model.idle()), words(log.idle())),
                    TIMES));
        }
        misplacedWait().ifPresent(faults::add);
        wrongPerson().ifPresent(faults::add);
        wrongUtilisation().ifPresent(faults::add);
        busyDays.ifPresent(days -> faults.add(new Fault(
                days.missedSeconds() / cycle / BUSY_DAYS_TOLERANCE,
                String.format(
                        Locale.ROOT,
                        "cases take %.2f times as long on busy days as on calm ones, and in the log %.2f times",
                        days.slower().simulated(),
                        days.slower().logged()),
                HOURS)));

        // The plainest failure is named, since the finer ones often follow from it.
        Optional<Fault> named = faults.stream().filter(fault -> fault.size > 1).findFirst();
        Optional<String> odd = OddCauses.in(parameters);
        return new SelfCheck(
                new SelfCheck.Pair(log.cycle(), model.cycle()),
                new SelfCheck.Pair(log.idle(), model.idle()),
                utilisation,
                odd.map("it has the people of %s, which no real team does"::formatted)
                        .or(() -> named.map(fault -> "on the log's own arrivals " + fault.problem))
                        .orElse(""),
                odd.isPresent() ? HOURS : named.map(Fault::remedy).orElse(""),
                steps,
                busyDays.map(BusyDays::slower).orElse(null));
    }

    private SelfCheck.Step step(String activity) {
        PeriodFigures.Step real = log.step(activity);
        String busiest = real.byPerson.keySet().stream()
                .filter(name -> real.count >= FEWEST_TASKS
                        && people.contains(name)
                        && !parameters.formerStaff().containsKey(name))
                .max(Comparator.comparingDouble(real::shareOf))
                .orElse("");
        return new SelfCheck.Step(
                activity,
                log.timeShare(activity),
                new SelfCheck.Pair(real.meanWait(), model.step(activity).meanWait()),
                busiest,
                busiest.isEmpty()
                        ? new SelfCheck.Pair(0, 0)
                        : new SelfCheck.Pair(
                                real.shareOf(busiest), model.step(activity).shareOf(busiest)),
                !busiest.isEmpty() && log.timeShare(activity) >= MUCH_TIME && hangsOn(busiest, real));
    }

    /** Not where cases wait as long for the colleagues who do the rest, as they do for a customer's reply. */
    private static boolean hangsOn(String person, PeriodFigures.Step step) {
        double share = step.shareOf(person);
        double own = step.timeByPerson.getOrDefault(person, 0.0);
        boolean slower = own * (1 - share) >= MUCH_SLOWER * (step.time - own) * share;
        return share >= MOST_TASKS && (slower || share >= HARDLY_ANYBODY_ELSE || step.work >= step.time / 2);
    }

    /** Names the activity whose wait makes up most of the error in the mean, if one does. */
    private String mainly() {
        double error = model.cycle() - log.cycle();
        return worst(step -> excess(step) / error)
                .filter(step -> excess(step) / error > 0.5)
                .map(step -> "; most of that gap is the wait for '%s'".formatted(step.activity()))
                .orElse("");
    }

    private double excess(SelfCheck.Step step) {
        return model.waitPerCase(step.activity()) - log.waitPerCase(step.activity());
    }

    /** Time that is too long at one activity and too short at another, and so leaves the mean alone. */
    private Optional<Fault> misplacedWait() {

        double misplaced = Math.min(sum(step -> Math.max(0, excess(step))), sum(step -> Math.max(0, -excess(step))));
        // Waits on parallel branches can add up to more than the cycle time.
        double whole = Math.max(cycle, sum(step -> log.waitPerCase(step.activity())));
        return worst(step -> Math.abs(excess(step)))
                .map(step -> new Fault(
                        misplaced / whole / MISPLACED_WAIT_TOLERANCE,
                        "a case %s %s %s '%s', and in the log %s"
                                .formatted(
                                        parameters.timedFromFirstEnd() ? "spends" : "waits",
                                        words(model.waitPerCase(step.activity())),
                                        parameters.timedFromFirstEnd() ? "on" : "for",
                                        step.activity(),
                                        words(log.waitPerCase(step.activity()))),
                        TIMES));
    }

    /** One person's share shows a queue that hangs on them. Many small differences, as among colleagues who come and go, do not. */
    private Optional<Fault> wrongPerson() {
        ToDoubleFunction<SelfCheck.Step> error = step -> step.timeShare()
                * Math.abs(step.busiestShare().simulated() - step.busiestShare().logged());
        return worst(error)
                .map(step -> new Fault(
                        sum(error) / WRONG_PERSON_TOLERANCE,
                        "it gives '%s' %s of '%s', and the log %s"
                                .formatted(
                                        step.busiest(),
                                        percent(step.busiestShare().simulated()),
                                        step.activity(),
                                        percent(step.busiestShare().logged())),
                        PEOPLE));
    }

    private Optional<Fault> wrongUtilisation() {
        Map<String, Double> errors = new LinkedHashMap<>();
        for (SelfCheck.Step step : steps) {
            List<String> roles =
                    parameters.rolesFor(parameters.activities().getOrDefault(step.activity(), Activity.DEFAULT));
            for (String role : roles) {
                SelfCheck.Pair busy = utilisation.getOrDefault(role, new SelfCheck.Pair(0, 0));
                errors.merge(
                        role,
                        step.timeShare() / roles.size() * Math.abs(busy.simulated() - busy.logged()),
                        Double::sum);
            }
        }
        return errors.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .map(role -> {
                    SelfCheck.Pair busy = utilisation.getOrDefault(role, new SelfCheck.Pair(0, 0));
                    return new Fault(
                            errors.values().stream().mapToDouble(error -> error).sum() / UTILISATION_TOLERANCE,
                            "it has '%s' busy %s of the time, and the log %s"
                                    .formatted(role, percent(busy.simulated()), percent(busy.logged())),
                            HOURS);
                });
    }

    private double sum(ToDoubleFunction<SelfCheck.Step> figure) {
        return steps.stream().mapToDouble(figure).sum();
    }

    private Optional<SelfCheck.Step> worst(ToDoubleFunction<SelfCheck.Step> error) {
        return steps.stream().max(Comparator.comparingDouble(error));
    }

    private static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    private static String words(double seconds) {
        return Durations.format(Math.round(1000 * seconds));
    }
}
