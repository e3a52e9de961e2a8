/** Sends a sweep's runs to Apache Spark. The search itself, and its files, stay with the driver. */
@NullMarked
package dev.flowcast.spark;

import org.jspecify.annotations.NullMarked;
