/** Fits the arrival forecast: trend, seasons and bursts. Sampling from it belongs to the models module. */
@NullMarked
package dev.flowcast.learning.arrivals;

import org.jspecify.annotations.NullMarked;
