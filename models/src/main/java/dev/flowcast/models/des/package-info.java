/** The method {@code des} at run time. */
@NullMarked
package dev.flowcast.models.des;

import org.jspecify.annotations.NullMarked;
