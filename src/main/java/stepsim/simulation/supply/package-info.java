/** Internal. How lots arrive, and get their plans at the shift boundaries. */
@NullMarked
package stepsim.simulation.supply;

import org.jspecify.annotations.NullMarked;
