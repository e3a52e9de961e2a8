/** Several methods on one split of a log, measured alike. */
@NullMarked
package dev.flowcast.experiments.compare;

import org.jspecify.annotations.NullMarked;
