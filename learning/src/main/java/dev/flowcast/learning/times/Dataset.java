package dev.flowcast.learning.times;

import dev.flowcast.learning.network.Example;
import dev.flowcast.mining.load.CompletionOrder;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.NetworkInputs;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.features.WindowEncoder;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.TimeTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The n-grams for one network, in random order. Tasks whose time hardly varies are left out. */
public record Dataset(NetworkInputs inputs, List<Row> rows) {
    private static final int MOST_ROWS = 150_000;
    /**
     * Every fifth of this many periods is held out. Neighbouring cases meet the same load, so holding out single
     * cases would reward a network for recognising the week.
     */
    public static final int PERIODS = 25;

    public record Row(Example example, int activity, TimeTable table, int inCase, int period, boolean steady) {
        public boolean heldOut() {
            return period % 5 == 2;
        }
    }

    public static Dataset build(
            MinedLog log, TimeRecipe recipe, Moment moment, TimeModel model, WeekTime week, long seed) {
        TaskTable tasks = log.tasks();
        NetworkInputs inputs = NetworkInputs.declared(model.load().get(0).centre().length);
        WindowEncoder encoder = new WindowEncoder(
                inputs, model.steps(), model.load(), log.staff().roleOfActivity(), log.roleCapacity(), week);
        Random random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        int cases = tasks.cases().size();
        double[] weights = recipe.caseWeights();
        for (int c = 0; c < cases; c++) {
            if (random.nextDouble() * tasks.size() > MOST_ROWS) {
                continue;
            }
            int first = tasks.firstOf(c);
            CompletionOrder order = new CompletionOrder(tasks.cases().get(c));
            int[] endedBefore = new int[tasks.firstOf(c + 1) - first];
            for (int event = 0; event < endedBefore.length; event++) {
                endedBefore[event] = moment.ended(order, event);
            }
            CaseHistory history =
                    new CaseHistory(tasks.opened(c), tasks.activities().size());
            for (int[] asked : TaskTable.group(endedBefore, endedBefore.length)) {
                for (int event : asked) {
                    int task = first + event;
                    int activity = tasks.activity(task);
                    TimeTable table = model.activities().get(activity).after(history.activity(1));
                    if (table.seconds().constant()) {
                        continue;
                    }
                    long now = moment.instant(tasks, task);
                    Window window = encoder.encode(
                                    history, activity, now, now - tasks.enabled(task), moment.load(log.load(), task))
                            .copy();
                    if (!log.steadyAt(now)) {
                        inputs.hideLoad(window);
                    }
                    Example example = recipe.example(window, task, table.seconds(), (float) weights[c]);
                    rows.add(new Row(
                            example, activity, table, c, (int) ((long) c * PERIODS / cases), log.steadyAt(now)));
                }
                int next = first + order.eventAt(history.length());
                history.add(tasks.activity(next), tasks.enabled(next), tasks.start(next), tasks.end(next), week);
            }
        }
        Collections.shuffle(rows, random);
        return new Dataset(inputs, rows);
    }

    List<Example> examples(boolean heldOut, int most) {
        return rows.stream()
                .filter(row -> row.heldOut() == heldOut)
                .limit(most)
                .map(Row::example)
                .toList();
    }
}
