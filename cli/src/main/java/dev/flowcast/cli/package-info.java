/** Argument parsing, progress and exit codes. The work is done in other modules. */
@NullMarked
package dev.flowcast.cli;

import org.jspecify.annotations.NullMarked;
