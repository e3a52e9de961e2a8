/** Programs that use Flowcast as a library, through its stable API alone. */
@NullMarked
package dev.flowcast.examples;

import org.jspecify.annotations.NullMarked;
