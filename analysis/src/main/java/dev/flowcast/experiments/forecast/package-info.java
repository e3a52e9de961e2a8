/** Forecasts from today's state: rebuilds the open cases in the engine and simulates on. */
@NullMarked
package dev.flowcast.experiments.forecast;

import org.jspecify.annotations.NullMarked;
