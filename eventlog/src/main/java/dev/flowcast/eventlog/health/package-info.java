/**
 * Faults of a log that no single row shows. A check repairs one only where the log's own rows bear the repair out, and
 * reports it either way. Not meant for other modules.
 */
@NullMarked
package dev.flowcast.eventlog.health;

import org.jspecify.annotations.NullMarked;
