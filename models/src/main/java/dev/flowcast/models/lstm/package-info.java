/** Evaluates trained LSTM weights without loading ND4J. */
@NullMarked
package dev.flowcast.models.lstm;

import org.jspecify.annotations.NullMarked;
