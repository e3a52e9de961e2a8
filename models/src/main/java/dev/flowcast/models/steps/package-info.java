/** The network of {@code hybrid}: it follows a case step by step, and says what comes next, when, and how long it takes. */
@NullMarked
package dev.flowcast.models.steps;

import org.jspecify.annotations.NullMarked;
