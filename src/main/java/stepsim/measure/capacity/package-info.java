/** Internal. This package works out a fleet's capacity from mean times, without a simulation. */
@NullMarked
package stepsim.measure.capacity;

import org.jspecify.annotations.NullMarked;
