/** Trains the tables and the network of {@code hybrid} on one likelihood: that of each step that the log shows. */
@NullMarked
package dev.flowcast.learning.steps;

import org.jspecify.annotations.NullMarked;
