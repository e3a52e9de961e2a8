/** The method {@code agents} at run time. */
@NullMarked
package dev.flowcast.models.agents;

import org.jspecify.annotations.NullMarked;
