/** Trains the method {@code hybrid}. */
@NullMarked
package dev.flowcast.learning.hybrid;

import org.jspecify.annotations.NullMarked;
