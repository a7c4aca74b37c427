/** Internal. How lots get to a stepper and back: the stocker, vehicles and ports. */
@NullMarked
package stepsim.simulation.dock;

import org.jspecify.annotations.NullMarked;
