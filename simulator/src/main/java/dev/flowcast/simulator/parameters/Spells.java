package dev.flowcast.simulator.parameters;

/**
 * Part-time attention: the resource is with the process for spells of random length, and elsewhere in between. A task
 * in hand is finished before it leaves.
 *
 * @param share of its working time
 * @param length the mean working time of a spell
 */
public record Spells(double share, long length) {
    public Spells {
        if (!(share >= 0.001 && share <= 1) || length < 1000) {
            throw new IllegalArgumentException(
                    "The share of time in spells is from 0.001 to 1, and a spell lasts at least a second.");
        }
    }

    public double meanAbsence() {
        return length * (1 - share) / share;
    }
}
