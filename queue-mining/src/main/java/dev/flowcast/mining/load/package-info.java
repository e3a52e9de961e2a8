/** Work in progress, occupancy and queue lengths: one tracker, fed by a log or by a running simulation. */
@NullMarked
package dev.flowcast.mining.load;

import org.jspecify.annotations.NullMarked;
