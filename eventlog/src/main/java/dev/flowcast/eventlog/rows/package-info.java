/** A log's rows between parsing and pairing them into tasks. Not meant for other modules. */
@NullMarked
package dev.flowcast.eventlog.rows;

import org.jspecify.annotations.NullMarked;
