/** The data of the process map: which task follows which in simulated cases, and a week to replay. */
@NullMarked
package dev.flowcast.report.map;

import org.jspecify.annotations.NullMarked;
