/** The parameters of BIMP and Prosimos, mapped onto ours. Their rules are kept, and their defects are not. */
@NullMarked
package dev.flowcast.simulator.peers;

import org.jspecify.annotations.NullMarked;
