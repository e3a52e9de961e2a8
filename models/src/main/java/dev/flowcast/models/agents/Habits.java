package dev.flowcast.models.agents;

import java.util.List;

/**
 * What agents did, from which their habits are read.
 *
 * @param habitOfAgent agents with the same number choose activities as one: those of a type who did too little alone
 * @param steps every case's tasks in order, each as the position of its activity and then that of its agent
 */
public record Habits(
        Handovers handovers, List<String> activities, List<String> agents, int[] habitOfAgent, int[][] steps) {
    public static final String FILE = "learned/habits.json";
}
