/** From a network's output to a length of time. */
@NullMarked
package dev.flowcast.models.timing;

import org.jspecify.annotations.NullMarked;
