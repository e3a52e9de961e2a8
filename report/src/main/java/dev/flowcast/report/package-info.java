/** Turns the results of a study into a report: the answer in plain words, then the evidence. */
@NullMarked
package dev.flowcast.report;

import org.jspecify.annotations.NullMarked;
