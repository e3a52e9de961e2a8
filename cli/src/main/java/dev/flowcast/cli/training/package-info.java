/** The commands that learn a model from a log. */
@NullMarked
package dev.flowcast.cli.training;

import org.jspecify.annotations.NullMarked;
