package dev.flowcast.learning.steps;

import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.steps.Head;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.TimeTable;

/** A time that grew as fast as the load would feed itself, since slower cases are more cases. */
final class LoadStability {
    private static final double MOST_ELASTICITY = 0.7;
    private static final float NUDGE = 0.1f;

    private LoadStability() {}

    /** Whether the activity's mean time answers to its own waiting tasks by too little to run away. */
    static boolean holds(Head head, ActivityTimes times, LoadScale scale) {
        float[] state = new float[head.weights()[0].length - Head.LOAD - scale.centre().length];
        float[] asked = new float[Head.LOAD + scale.centre().length];
        for (int count = 0; count < LoadTracker.ROLE_RUNNING; count++) {
            // More of the activity's own tasks raise each count by as much as they are a part of it.
            double part = Math.exp(Math.min(0, scale.centre()[LoadTracker.ACTIVITY_QUEUE] - scale.centre()[count]));
            asked[Head.LOAD + count] = scale.spread()[count] > 0 ? (float) (NUDGE * part / scale.spread()[count]) : 0;
        }
        float[] logits = new float[TimeTable.BINS];
        head.logits(state, asked, logits);
        TimeTable table = times.after(TimeTable.ANY);
        return Math.log(mean(table, logits) / mean(table, new float[TimeTable.BINS])) / NUDGE <= MOST_ELASTICITY;
    }

    private static double mean(TimeTable table, float[] logits) {
        double[] chances = new double[TimeTable.BINS];
        table.chances(logits, chances);
        return table.mean(chances);
    }
}
