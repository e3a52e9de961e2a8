/** Reruns the experiments of van der Aalst et al., "Business Process Simulation: How to get it right?". */
@NullMarked
package dev.flowcast.experiments.availability;

import org.jspecify.annotations.NullMarked;
