package dev.flowcast.learning.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The one objective: the chance that a model gives to what the log shows. For one thread. */
final class Likelihood {
    /** Keeps one surprise from outweighing everything else. */
    private static final double UNSEEN = 1e-5;

    /** A model's answer, as a factor on each outcome's chance in its situation. */
    @FunctionalInterface
    interface Tilt {
        float[] of(Term term);
    }

    /** Hears how likely each outcome was before and after seeing the log. Their difference is the gradient. */
    @FunctionalInterface
    interface Listener {
        Listener DEAF = (term, share, expected, seen) -> {};

        /** @param share the chance that the case took the way that this term lies on */
        void hear(Term term, double share, float[] expected, float[] seen);
    }

    private final float[][] chances;
    private final List<float[]> expected = new ArrayList<>();
    private final float[] seen;

    /** @param chances by situation */
    Likelihood(float[][] chances) {
        this.chances = chances;
        seen = new float
                [Arrays.stream(chances).mapToInt(own -> own.length).max().orElse(0)];
    }

    /** As a logarithm. */
    double of(Observation observation, Tilt tilt, Listener listener) {
        Term only = observation.only();
        if (only != null) {
            float[] before = expect(only, tilt, 0);
            double chance = chanceOfAnswer(only, before);
            if (listener != Listener.DEAF && chance > 0) {
                listener.hear(only, 1, before, given(only, before));
            }
            return Math.log(chance + UNSEEN);
        }
        List<Observation.Alternative> alternatives = observation.alternatives();
        double[] ofAlternative = new double[alternatives.size()];
        double total = 0;
        int position = 0;
        for (int i = 0; i < ofAlternative.length; i++) {
            ofAlternative[i] = alternatives.get(i).factor();
            for (Term term : alternatives.get(i).terms()) {
                ofAlternative[i] *= chanceOfAnswer(term, expect(term, tilt, position++));
            }
            total += ofAlternative[i];
        }
        position = 0;
        for (int i = 0; i < ofAlternative.length && listener != Listener.DEAF; i++) {
            for (Term term : alternatives.get(i).terms()) {
                float[] before = expected.get(position++);
                if (ofAlternative[i] > 0) {
                    listener.hear(term, ofAlternative[i] / total, before, given(term, before));
                }
            }
        }
        return Math.log(total + UNSEEN);
    }

    private float[] expect(Term term, Tilt tilt, int position) {
        if (position == expected.size()) {
            expected.add(new float[seen.length]);
        }
        float[] own = expected.get(position);
        float[] usual = chances[term.situation().number()];
        float[] factors = tilt.of(term);
        float total = Float.MIN_NORMAL;
        for (int outcome = 0; outcome < usual.length; outcome++) {
            own[outcome] = factors.length == 0 ? usual[outcome] : usual[outcome] * factors[outcome];
            own[outcome] *= term.byLoad().length == 0 ? 1 : term.byLoad()[outcome];
            total += own[outcome];
        }
        for (int outcome = 0; outcome < usual.length; outcome++) {
            own[outcome] /= total;
        }
        return own;
    }

    private static double chanceOfAnswer(Term term, float[] expected) {
        double chance = 0;
        for (int i = 0; i < term.likelihood().length; i++) {
            chance += term.likelihood()[i] * expected[term.first() + i];
        }
        return chance;
    }

    private float[] given(Term term, float[] before) {
        double chance = chanceOfAnswer(term, before);
        Arrays.fill(seen, 0);
        for (int i = 0; i < term.likelihood().length; i++) {
            seen[term.first() + i] = (float) (term.likelihood()[i] * before[term.first() + i] / chance);
        }
        return seen;
    }
}
