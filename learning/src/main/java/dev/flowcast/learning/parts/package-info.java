/** Steps that the trainers of several methods share. */
@NullMarked
package dev.flowcast.learning.parts;

import org.jspecify.annotations.NullMarked;
