/** The test that every trained model is put to. */
@NullMarked
package dev.flowcast.learning.check;

import org.jspecify.annotations.NullMarked;
