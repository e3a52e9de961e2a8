/** What a case's attributes say about its work and its turn. */
@NullMarked
package dev.flowcast.learning.attributes;

import org.jspecify.annotations.NullMarked;
