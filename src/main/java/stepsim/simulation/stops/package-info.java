/** Internal. Stops that take turns at being up and down, and what they halt. */
@NullMarked
package stepsim.simulation.stops;

import org.jspecify.annotations.NullMarked;
