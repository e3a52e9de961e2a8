/** A model's files in memory. Knows nothing of what they mean. */
@NullMarked
package dev.flowcast.models.store;

import org.jspecify.annotations.NullMarked;
