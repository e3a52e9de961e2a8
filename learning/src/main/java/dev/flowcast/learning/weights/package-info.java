/** How much each case of a log counts in training. */
@NullMarked
package dev.flowcast.learning.weights;

import org.jspecify.annotations.NullMarked;
