/** From an event log to a trained model. The only module that uses DL4J. */
@NullMarked
package dev.flowcast.learning;

import org.jspecify.annotations.NullMarked;
