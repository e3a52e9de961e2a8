/** File handling that every module shares: errors in the user's input, and output that is whole or absent. */
@NullMarked
package dev.flowcast.io;

import org.jspecify.annotations.NullMarked;
