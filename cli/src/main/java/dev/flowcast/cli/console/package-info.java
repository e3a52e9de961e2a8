/** Tables, JSON and progress on a terminal. */
@NullMarked
package dev.flowcast.cli.console;

import org.jspecify.annotations.NullMarked;
