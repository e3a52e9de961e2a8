package dev.flowcast.cli.training;

import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.profiles.ProfileOptions;
import dev.flowcast.learning.profiles.Variant;
import dev.flowcast.models.agents.Handovers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings of the methods {@code des} and {@code agents}. */
final class ResourceFlags {
    enum Delays {
        AUTO,
        ON,
        OFF
    }

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description =
                    "des: from pooled to differentiated resources, one of sp-np-na, mp-np-na, mp-dp-na, mp-np-da and sp-dp-da (the default).")
    private @Nullable String variant;

    @Option(
            names = "--handovers",
            paramLabel = "HOW",
            description = "agents: orchestrated, iterative or direct. Default: by validation data.")
    private @Nullable Handovers handovers;

    @Option(
            names = "--delays",
            paramLabel = "WHEN",
            description = "des, agents: extraneous delays on, off, or by validation data (auto, the default).")
    private Delays delays = Delays.AUTO;

    @Option(
            names = "--granule",
            paramLabel = "MINUTES",
            description = "des, agents: the slots of a calendar. Default: ${DEFAULT-VALUE}.")
    private int granule = ProfileOptions.DEFAULT.granuleMinutes();

    @Option(
            names = "--confidence",
            paramLabel = "SHARE",
            description = "des, agents: how regular work in a slot must be. Default: ${DEFAULT-VALUE}.")
    private double confidence = ProfileOptions.DEFAULT.confidence();

    @Option(
            names = "--support",
            paramLabel = "SHARE",
            description = "des, agents: how much of the work a calendar must cover. Default: ${DEFAULT-VALUE}.")
    private double support = ProfileOptions.DEFAULT.support();

    @Option(
            names = "--participation",
            paramLabel = "SHARE",
            description =
                    "des, agents: the work, against the busiest colleague's, that earns a calendar of one's own. Default: ${DEFAULT-VALUE}.")
    private double participation = ProfileOptions.DEFAULT.participation();

    @Option(
            names = "--bin-size",
            paramLabel = "N",
            description = "des: the tasks of an activity that earn a duration of one's own. Default: ${DEFAULT-VALUE}.")
    private int binSize = ProfileOptions.DEFAULT.binSize();

    TrainingOptions applyTo(TrainingOptions options) {
        return (variant == null ? options : options.withVariant(Variant.named(variant)))
                .withProfiles(new ProfileOptions(granule, confidence, support, participation, binSize))
                .withHandovers(handovers)
                .withDelays(delays == Delays.AUTO ? null : delays == Delays.ON);
    }
}
