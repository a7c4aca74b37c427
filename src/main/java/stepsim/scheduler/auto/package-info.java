/**
 * Internal. This package holds the default scheduler, {@code auto}. Its searches hold a plan as one
 * sequence of lot indices for each stepper, and change the sequences directly.
 */
@NullMarked
package stepsim.scheduler.auto;

import org.jspecify.annotations.NullMarked;
