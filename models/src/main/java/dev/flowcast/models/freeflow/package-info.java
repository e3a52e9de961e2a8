/** The diagram of the methods that have no process model. */
@NullMarked
package dev.flowcast.models.freeflow;

import org.jspecify.annotations.NullMarked;
