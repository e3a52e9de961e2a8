package dev.flowcast.simulator.parameters;

import java.util.List;

/**
 * Further resources that a task needs from start to end.
 *
 * @param from names of roles or resources
 */
public record Helpers(List<String> from, int count) {
    public Helpers {
        from = List.copyOf(from);
        if (from.isEmpty() || count < 1 || count > 1000) {
            throw new IllegalArgumentException("Name a role or resource to help, with a count from 1 to 1000.");
        }
    }
}
