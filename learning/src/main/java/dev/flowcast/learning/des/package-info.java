/** Trains the method {@code des}. */
@NullMarked
package dev.flowcast.learning.des;

import org.jspecify.annotations.NullMarked;
