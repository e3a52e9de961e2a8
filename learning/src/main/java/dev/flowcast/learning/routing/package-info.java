/** Learns how each gateway's choice depends on the case's history. */
@NullMarked
package dev.flowcast.learning.routing;

import org.jspecify.annotations.NullMarked;
