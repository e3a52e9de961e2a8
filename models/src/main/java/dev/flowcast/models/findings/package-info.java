/** What training found out about a model: whether it matches its log, why cases wait, and what is left open. */
@NullMarked
package dev.flowcast.models.findings;

import org.jspecify.annotations.NullMarked;
