/** Which cases of an export had not ended when it was taken, and how they may go on. */
@NullMarked
package dev.flowcast.mining.open;

import org.jspecify.annotations.NullMarked;
