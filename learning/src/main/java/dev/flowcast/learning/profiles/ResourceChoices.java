package dev.flowcast.learning.profiles;

import dev.flowcast.models.agents.Handovers;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How {@code des} and {@code agents} model their resources. What is unset is decided on validation data. */
public record ResourceChoices(
        Variant variant,
        ProfileOptions profiles,
        @Nullable Boolean delays,
        @Nullable Handovers handovers) {
    /** For a model's provenance, with the one choice that only its method has. */
    public Map<String, String> settingsWith(String name, @Nullable Object choice) {
        return Map.of("profiles", profiles.toString(), "delays", text(delays), name, text(choice));
    }

    private static String text(@Nullable Object choice) {
        return Objects.toString(choice, "by validation");
    }
}
