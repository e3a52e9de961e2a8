/** The method {@code hybrid} at run time. */
@NullMarked
package dev.flowcast.models.hybrid;

import org.jspecify.annotations.NullMarked;
