/** Discovers a process graph from a log, and writes it as BPMN with a diagram. Knows nothing of times or people. */
@NullMarked
package dev.flowcast.learning.discovery;

import org.jspecify.annotations.NullMarked;
