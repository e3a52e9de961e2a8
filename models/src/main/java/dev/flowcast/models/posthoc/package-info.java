/** Predictions applied trace by trace, as Dsim does: a case knows of earlier cases only. */
@NullMarked
package dev.flowcast.models.posthoc;

import org.jspecify.annotations.NullMarked;
