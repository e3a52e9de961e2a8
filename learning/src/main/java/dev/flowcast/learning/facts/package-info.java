/** What a user tells training about the process. */
@NullMarked
package dev.flowcast.learning.facts;

import org.jspecify.annotations.NullMarked;
