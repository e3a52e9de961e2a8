package dev.flowcast.mining.causes;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why a role's tasks wait.
 *
 * @param probed the activities whose waits were compared
 * @param logged the log's own signs, by ordinal
 * @param plain the best that plain delay and the logged queue can do
 * @param rival another explanation that fits about as well
 * @param amountError the standard error of the chosen mechanism's load, as a share of capacity
 * @param outsideWork the mean seconds for which an outside party works on a case
 * @param enabled for each task; for a case's first, its estimated arrival
 * @param delays for each task, what is left to plain delay under the chosen mechanism
 * @param kept the activities that somebody goes straight on with
 * @param triedOutside whether an outside party before the probed activity was among the explanations
 */
public record RoleCauses(
        Set<Integer> probed,
        double[] logged,
        Fit chosen,
        Fit plain,
        @Nullable Fit rival,
        double amountError,
        double outsideWork,
        double[] enabled,
        double[] delays,
        Set<Integer> kept,
        boolean triedOutside) {
    /** With plain delay in place of the chosen mechanism, which becomes the rival. */
    public RoleCauses asPlainDelay() {
        return chosen == plain
                ? this
                : new RoleCauses(
                        probed, logged, plain, plain, chosen, 0, outsideWork, enabled, delays, kept, triedOutside);
    }

    public double sign(Sign sign) {
        return logged[sign.ordinal()];
    }
}
