/**
 * Internal. The default scheduler. It searches plans directly, as one sequence of lot indices per
 * stepper.
 */
@NullMarked
package stepsim.scheduler.auto;

import org.jspecify.annotations.NullMarked;
