/** Internal. This package cuts a run into periods, and measures each of them. */
@NullMarked
package stepsim.measure.period;

import org.jspecify.annotations.NullMarked;
