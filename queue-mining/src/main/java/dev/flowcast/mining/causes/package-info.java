/** Finds out why one role's tasks wait, by replaying them through a small queue under rival explanations. Times are
 * seconds on the role's working clock. */
@NullMarked
package dev.flowcast.mining.causes;

import org.jspecify.annotations.NullMarked;
