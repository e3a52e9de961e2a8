/** JMH benchmarks. */
@NullMarked
package dev.flowcast.experiments.benchmark;

import org.jspecify.annotations.NullMarked;
