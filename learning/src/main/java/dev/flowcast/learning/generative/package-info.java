/** Trains the method {@code generative}. */
@NullMarked
package dev.flowcast.learning.generative;

import org.jspecify.annotations.NullMarked;
