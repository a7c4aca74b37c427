/** Internal. What a fleet can do by its mean times, without a simulation. */
@NullMarked
package stepsim.measure.capacity;

import org.jspecify.annotations.NullMarked;
