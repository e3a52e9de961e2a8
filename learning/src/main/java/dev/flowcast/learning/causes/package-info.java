/** Finds the causes of waiting in a whole log, and writes them as settings, evidence and rivals. */
@NullMarked
package dev.flowcast.learning.causes;

import org.jspecify.annotations.NullMarked;
