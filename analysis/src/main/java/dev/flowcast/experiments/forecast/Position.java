package dev.flowcast.experiments.forecast;

import dev.flowcast.simulator.engine.OpenCase.OpenTask;
import java.util.List;

/**
 * One place where an open case may be. A log does not show which task a case is waiting for.
 *
 * @param tokens flows whose tokens the engine moves on itself, such as those at a join
 */
record Position(List<OpenTask> waiting, List<Integer> tokens, double chance) {
    boolean ended() {
        return waiting.isEmpty() && tokens.isEmpty();
    }
}
