/** The methods that have no process model: agents with handover habits, and a network that writes whole traces. */
@NullMarked
package dev.flowcast.models.freeflow;

import org.jspecify.annotations.NullMarked;
