/** Timestamps as files spell them. Only {@link dev.flowcast.eventlog.time.DateOrder} is meant for other modules. */
@NullMarked
package dev.flowcast.eventlog.time;

import org.jspecify.annotations.NullMarked;
