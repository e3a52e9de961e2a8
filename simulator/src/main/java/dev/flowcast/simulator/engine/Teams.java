package dev.flowcast.simulator.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Fills a task's seats with different resources, by augmenting paths: first come could leave a later seat empty. */
final class Teams {
    private Teams() {}

    /** A resource for each seat, the lead first; empty if there is no such team. */
    static int[] around(int lead, List<int[]> seats, IntPredicate free) {
        int[] team = new int[seats.size()];
        Arrays.fill(team, -1);
        team[0] = lead;
        for (int seat = 1; seat < team.length; seat++) {
            BitSet tried = new BitSet();
            tried.set(lead);
            if (!fill(seat, seats, free, team, tried)) {
                return new int[0];
            }
        }
        return team;
    }

    private static boolean fill(int seat, List<int[]> seats, IntPredicate free, int[] team, BitSet tried) {
        for (int candidate : seats.get(seat)) {
            if (seatOf(candidate, team) < 0 && free.test(candidate)) {
                team[seat] = candidate;
                return true;
            }
        }
        for (int candidate : seats.get(seat)) {
            int taken = seatOf(candidate, team);
            if (taken >= 0 && !tried.get(candidate)) {
                tried.set(candidate);
                if (fill(taken, seats, free, team, tried)) {
                    team[seat] = candidate;
                    return true;
                }
            }
        }
        return false;
    }

    private static int seatOf(int resource, int[] team) {
        for (int seat = 0; seat < team.length; seat++) {
            if (team[seat] == resource) {
                return seat;
            }
        }
        return -1;
    }
}
