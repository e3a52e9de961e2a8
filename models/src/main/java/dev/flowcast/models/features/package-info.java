/** Turns a case's history and the live load into numbers. Training and simulation share every line of it. */
@NullMarked
package dev.flowcast.models.features;

import org.jspecify.annotations.NullMarked;
