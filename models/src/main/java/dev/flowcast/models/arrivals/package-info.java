/** The arrival forecast as saved and as sampled. Fitting it belongs to the learning module. */
@NullMarked
package dev.flowcast.models.arrivals;

import org.jspecify.annotations.NullMarked;
