/** Discovers who does what, when they work, how much at once and how fast. */
@NullMarked
package dev.flowcast.learning.staff;

import org.jspecify.annotations.NullMarked;
