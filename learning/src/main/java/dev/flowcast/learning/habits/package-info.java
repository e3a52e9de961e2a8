/** How people go about a case: in what order they do its parallel tasks, and whether they stay with it. */
@NullMarked
package dev.flowcast.learning.habits;

import org.jspecify.annotations.NullMarked;
