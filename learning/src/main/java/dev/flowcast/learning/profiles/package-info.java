/**
 * Resource profiles, arrivals and delays as plain simulation parameters, after López-Pintado and Dumas, "Business
 * Process Simulation with Differentiated Resources". Every event given to it has its enablement.
 */
@NullMarked
package dev.flowcast.learning.profiles;

import org.jspecify.annotations.NullMarked;
