/** The programs behind the manual's tables. {@code experiments/scripts/run} starts one by name. */
@NullMarked
package dev.flowcast.experiments.studies;

import org.jspecify.annotations.NullMarked;
