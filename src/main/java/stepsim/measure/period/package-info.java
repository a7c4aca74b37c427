/** The periods of a run whose demand or fleet changes, and what is measured in each. */
@NullMarked
package stepsim.measure.period;

import org.jspecify.annotations.NullMarked;
