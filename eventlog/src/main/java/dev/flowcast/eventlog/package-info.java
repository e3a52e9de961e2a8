/** The event log in memory, and the entry points for reading, writing and splitting it. */
@NullMarked
package dev.flowcast.eventlog;

import org.jspecify.annotations.NullMarked;
