/** Our JSON formats: a reader that names the place of each mistake, and the parameter file in both directions. */
@NullMarked
package dev.flowcast.simulator.json;

import org.jspecify.annotations.NullMarked;
