/** The methods {@code rims} and {@code rims-plus} at run time. */
@NullMarked
package dev.flowcast.models.rims;

import org.jspecify.annotations.NullMarked;
