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
        HiddenLoad load,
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
                        probed,
                        logged,
                        plain,
                        plain,
                        chosen,
                        HiddenLoad.NONE,
                        outsideWork,
                        enabled,
                        delays,
                        kept,
                        triedOutside);
    }

    /** See {@link HiddenLoad#corrected}. */
    public RoleCauses corrected(double excess) {
        Explanation moved = load.corrected(chosen.explanation(), excess);
        double before = chosen.explanation().get(Explanation.Quantity.OUTSIDE_LOAD);
        return new RoleCauses(
                probed,
                logged,
                new Fit(moved, chosen.misfit(), chosen.signs()),
                plain,
                rival,
                load,
                before > 0 ? outsideWork * moved.get(Explanation.Quantity.OUTSIDE_LOAD) / before : 0,
                enabled,
                delays,
                kept,
                triedOutside);
    }

    public double loadError() {
        return load.error(chosen.explanation());
    }

    public double sign(Sign sign) {
        return logged[sign.ordinal()];
    }
}
