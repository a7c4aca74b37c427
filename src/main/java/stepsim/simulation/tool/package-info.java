/** Internal. The inside of one stepper: wafers, chambers, robots, the mask and their stops. */
@NullMarked
package stepsim.simulation.tool;

import org.jspecify.annotations.NullMarked;
