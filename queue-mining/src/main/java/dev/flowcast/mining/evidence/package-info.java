/** What counts as more than chance. */
@NullMarked
package dev.flowcast.mining.evidence;

import org.jspecify.annotations.NullMarked;
