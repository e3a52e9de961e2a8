/** The commands that use a finished model. */
@NullMarked
package dev.flowcast.cli.questions;

import org.jspecify.annotations.NullMarked;
