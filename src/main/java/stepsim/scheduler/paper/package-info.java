/**
 * Internal. Chiou and Wu's search. A chromosome is one order of all the lots of a batch, held as an
 * array of their indices; the decoder cuts it into one sequence per stepper.
 */
@NullMarked
package stepsim.scheduler.paper;

import org.jspecify.annotations.NullMarked;
