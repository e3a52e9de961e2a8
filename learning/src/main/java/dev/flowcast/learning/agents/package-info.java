/** Trains the method {@code agents}. */
@NullMarked
package dev.flowcast.learning.agents;

import org.jspecify.annotations.NullMarked;
