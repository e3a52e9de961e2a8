package dev.flowcast.simulator.parameters;

/**
 * An activity's place among those of a case that are enabled together.
 *
 * @param group activities with the same one are put in order
 * @param weight its relative chance of going next
 * @param alone whether the others wait until it has ended
 */
public record Turn(String group, double weight, boolean alone) {
    public Turn {
        Value.positive("weight", weight);
    }
}
