package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.simulator.parameters.Turn;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.Purpose;
import java.util.ArrayList;
import java.util.List;

/** The tasks of one case that are put in order before they are enabled. */
final class Turns {
    private final List<Task> waiting = new ArrayList<>();
    private final List<Task> underWay = new ArrayList<>();

    static Turns of(Case current) {
        if (current.turns == null) {
            current.turns = new Turns();
        }
        return current.turns;
    }

    void hold(Task task) {
        task.state = Task.State.AWAITING_TURN;
        task.owner.underWay++;
        waiting.add(task);
    }

    void begun(Task task) {
        underWay.add(task);
    }

    /** Called once the case's tokens have come to rest, when all of the instant's tasks are known. */
    void release(Run run) {
        waiting.removeIf(task -> task.over);
        underWay.removeIf(task -> task.over);
        for (List<Task> free = free(); !free.isEmpty(); free = free()) {
            double[] weights =
                    free.stream().mapToDouble(task -> turn(task).weight()).toArray();
            Task next =
                    free.get(SplitMix.pick(weights, weights.length, free.get(0).random(Purpose.ROUTING)));
            waiting.remove(next);
            underWay.add(next);
            next.owner.underWay--;
            next.state = Task.State.DELAYED;
            next.enabled = next.passedOver ? run.now : next.enabled;
            run.work.enable(next);
        }
        waiting.forEach(task -> task.passedOver = true);
    }

    private List<Task> free() {
        return waiting.stream()
                .filter(task -> underWay.stream()
                        .noneMatch(other -> turn(other).alone()
                                && turn(other).group().equals(turn(task).group())))
                .toList();
    }

    private static Turn turn(Task task) {
        return requireNonNull(task.definition.activity.turn());
    }
}
