/** A trained model: its folder, and the way to simulate it. */
@NullMarked
package dev.flowcast.models;

import org.jspecify.annotations.NullMarked;
