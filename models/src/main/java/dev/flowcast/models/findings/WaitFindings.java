package dev.flowcast.models.findings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.simulator.parameters.OtherWork;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Spells;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Why cases wait, and how sure that is.
 *
 * @param demandError the standard error of the arrival rate, as a share of it
 * @param workErrors the same for the load on each activity's people
 * @param outsideErrors the same for the load on each activity's outside party
 */
public record WaitFindings(
        List<Cause> causes,
        double demandError,
        Map<String, Double> workErrors,
        Map<String, Double> outsideErrors,
        List<Rival> rivals) {
    public static final String FILE = "learned/causes.json";

    /** @param subject a role or an activity */
    public record Cause(String subject, String finding, String evidence) {}

    /**
     * Another account of one role that the log does not rule out.
     *
     * @param basis the role's {@link #settingsOf settings} as trained. Whoever has edited those knows better.
     * @param scenario turns the model into the rival
     */
    public record Rival(Kind kind, String role, String basis, JsonNode scenario) {
        public enum Kind {
            OTHER_CAUSE,
            UNSEEN_WORK
        }
    }

    public static String settingsOf(String role, Parameters parameters) {
        OtherWork other = parameters.otherWork().get(role);
        List<String> members = parameters.roles().getOrDefault(role, List.of());
        return (other == null ? "none" : other.share()) + " "
                + parameters.resources().stream()
                        .filter(resource -> members.contains(resource.name()))
                        .flatMap(resource -> Stream.ofNullable(resource.spells()))
                        .map(Spells::share)
                        .distinct()
                        .toList();
    }
}
