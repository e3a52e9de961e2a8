/** Scores a model on the part of a log that it was not trained on. */
@NullMarked
package dev.flowcast.experiments.holdout;

import org.jspecify.annotations.NullMarked;
