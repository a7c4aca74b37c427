/** Internal. The clock, and what listeners hear of. */
@NullMarked
package stepsim.simulation.event;

import org.jspecify.annotations.NullMarked;
