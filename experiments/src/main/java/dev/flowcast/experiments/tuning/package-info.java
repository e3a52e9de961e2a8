/** Chooses a method or its settings on the latest part of a training log. */
@NullMarked
package dev.flowcast.experiments.tuning;

import org.jspecify.annotations.NullMarked;
