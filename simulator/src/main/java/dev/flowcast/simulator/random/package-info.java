/** Random streams and probability distributions. Nothing here keeps a global generator. */
@NullMarked
package dev.flowcast.simulator.random;

import org.jspecify.annotations.NullMarked;
