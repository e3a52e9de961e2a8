package dev.flowcast.models.agents;

import java.util.Locale;

/** Who decides a case's next activity, and who does it. */
public enum Handovers {
    /** The process as a whole picks the activity, and the agent who has been free longest takes it. */
    ORCHESTRATED,
    /** The last agent picks the activity, and asks its usual colleagues first until one is free. */
    ITERATIVE,
    /** The last agent picks the activity and one colleague, for whom the task then waits. */
    DIRECT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
