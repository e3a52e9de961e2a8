/** The local studio: a web server over a workspace folder. It calls the same API as the command line. */
@NullMarked
package dev.flowcast.studio;

import org.jspecify.annotations.NullMarked;
