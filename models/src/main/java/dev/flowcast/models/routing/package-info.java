/** Branch probabilities that depend on a case's history. */
@NullMarked
package dev.flowcast.models.routing;

import org.jspecify.annotations.NullMarked;
