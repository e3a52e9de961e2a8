/** Answers the engine's questions from a trained model, while the simulation runs. */
@NullMarked
package dev.flowcast.models.runtime;

import org.jspecify.annotations.NullMarked;
