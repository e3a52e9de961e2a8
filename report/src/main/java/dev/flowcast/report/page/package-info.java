/** What a report is made of, and how it becomes one HTML file. Knows nothing of simulation. */
@NullMarked
package dev.flowcast.report.page;

import org.jspecify.annotations.NullMarked;
