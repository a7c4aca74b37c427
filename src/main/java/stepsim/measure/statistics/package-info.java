/** Internal. Percentiles, robust figures, warm-up, and what too few replications can hide. */
@NullMarked
package stepsim.measure.statistics;

import org.jspecify.annotations.NullMarked;
