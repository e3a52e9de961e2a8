/** The method {@code generative} at run time. */
@NullMarked
package dev.flowcast.models.generative;

import org.jspecify.annotations.NullMarked;
