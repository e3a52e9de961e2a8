/** Trains {@code rims}, whose model {@code post-hoc} shares, and {@code rims-plus}. */
@NullMarked
package dev.flowcast.learning.rims;

import org.jspecify.annotations.NullMarked;
