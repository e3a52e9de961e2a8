package dev.flowcast.models;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.flowcast.io.InputException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** Where a simulation's times come from. */
public enum LearningMethod {
    /** The engine explains queueing; networks that predict distributions explain the rest. */
    HYBRID,
    /** Algorithm 1 of the RIMS paper, with point predictions. */
    RIMS,
    /** As {@link #RIMS}, with the queue length among the waiting network's inputs. */
    RIMS_PLUS,
    /** The networks of {@link #RIMS}, applied trace by trace. */
    POST_HOC,
    /** Fitted distributions, calendars and contention only. */
    DES,
    /** Resources with their own habits of choosing and handing over work. */
    AGENTS,
    /** One network that writes whole traces. */
    GENERATIVE;

    /** Whether a diagram decides the order of activities, so that the user's own can be given. */
    public boolean hasProcessModel() {
        return this != AGENTS && this != GENERATIVE;
    }

    public boolean hasNetworks() {
        return this != DES && this != AGENTS;
    }

    /** Whether a model that was trained for this method serves the other too. */
    public boolean sharesModelWith(LearningMethod other) {
        return this == other || EnumSet.of(this, other).equals(EnumSet.of(RIMS, POST_HOC));
    }

    @JsonCreator
    public static LearningMethod named(String name) {
        return Arrays.stream(values())
                .filter(method -> method.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no method '%s'. Choose one of %s.".formatted(name, List.of(values()))));
    }

    /** The name on the command line. */
    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
