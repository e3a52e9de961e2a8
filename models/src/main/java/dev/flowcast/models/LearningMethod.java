package dev.flowcast.models;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.flowcast.io.InputException;
import dev.flowcast.models.agents.AgentsRuntime;
import dev.flowcast.models.des.DesRuntime;
import dev.flowcast.models.generative.GenerativeRuntime;
import dev.flowcast.models.hybrid.HybridRuntime;
import dev.flowcast.models.posthoc.PostHocRuntime;
import dev.flowcast.models.rims.RimsRuntime;
import dev.flowcast.models.runtime.MethodRuntime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Where a simulation's times come from. */
public enum LearningMethod {
    /** The engine explains queueing; networks that predict distributions explain the rest. */
    HYBRID(new HybridRuntime(), "hybrid.HybridTrainer"),
    /** Algorithm 1 of the RIMS paper, with point predictions. */
    RIMS(new RimsRuntime(), "rims.RimsTrainer"),
    /** As {@link #RIMS}, with the queue length among the waiting network's inputs. */
    RIMS_PLUS(new RimsRuntime(), "rims.RimsPlusTrainer"),
    /** The networks of {@link #RIMS}, applied trace by trace. */
    POST_HOC(new PostHocRuntime(), "rims.RimsTrainer"),
    /** Fitted distributions, calendars and contention only. */
    DES(new DesRuntime(), "des.DesTrainer"),
    /** Resources with their own habits of choosing and handing over work. */
    AGENTS(new AgentsRuntime(), "agents.AgentsTrainer"),
    /** One network that writes whole traces. */
    GENERATIVE(new GenerativeRuntime(), "generative.GenerativeTrainer");

    private final Wiring wiring;

    /**
     * Internal: the two classes that make a method.
     *
     * @param trainer a class under {@code dev.flowcast.learning}, by name because this module runs without that one
     */
    public record Wiring(MethodRuntime runtime, String trainer) {}

    LearningMethod(MethodRuntime runtime, String trainer) {
        wiring = new Wiring(runtime, trainer);
    }

    public Wiring wiring() {
        return wiring;
    }

    /** Whether a diagram decides the order of activities, so that the user's own can be given. */
    public boolean hasProcessModel() {
        return wiring.runtime().hasProcessModel();
    }

    public boolean hasNetworks() {
        return wiring.runtime().hasNetworks();
    }

    /** Whether a model that was trained for this method serves the other too. */
    public boolean sharesModelWith(LearningMethod other) {
        return wiring.trainer().equals(other.wiring.trainer());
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
