package dev.flowcast.learning.steps;

import dev.flowcast.models.lstm.EachValue;
import dev.flowcast.models.steps.Head;
import dev.flowcast.models.steps.HeadKernel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks some heads, for as long as their weights do not change. For one thread. */
final class HeadAnswers {
    private static final float[] NO_TILT = {};

    private final List<Head> heads;
    private final @Nullable HeadKernel[] kernels;

    HeadAnswers(List<Head> heads) {
        this.heads = heads;
        kernels = new HeadKernel[heads.size()];
    }

    /** Its answer is valid until the next. */
    Likelihood.Tilt tilt(float[] state) {
        return term -> {
            int index = term.situation().head();
            if (heads.get(index).weights().length == 0) {
                return NO_TILT;
            }
            HeadKernel kernel = kernels[index];
            if (kernel == null) {
                kernel = new HeadKernel(heads.get(index));
                kernels[index] = kernel;
            }
            return EachValue.exp(kernel.logits(state, term.asked()));
        };
    }
}
