/** Compares scenarios with a baseline on common random numbers. */
@NullMarked
package dev.flowcast.experiments.whatif;

import org.jspecify.annotations.NullMarked;
