/** The commands that only read logs, and the flags that say how to read one. */
@NullMarked
package dev.flowcast.cli.logs;

import org.jspecify.annotations.NullMarked;
