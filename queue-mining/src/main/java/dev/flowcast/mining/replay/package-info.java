/** Replays cases on a process graph, to learn what enabled each task and which way each gateway went. */
@NullMarked
package dev.flowcast.mining.replay;

import org.jspecify.annotations.NullMarked;
