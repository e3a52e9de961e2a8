/** Everything that touches DL4J: building, training, saving and running the networks. */
@NullMarked
package dev.flowcast.learning.network;

import org.jspecify.annotations.NullMarked;
