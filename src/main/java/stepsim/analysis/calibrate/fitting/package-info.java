/**
 * Internal. Estimates a tool's structure and times from its cleaned log. Start at {@link
 * LineFitter}, which lists the steps for a log of wafers. The package {@code history} has those for
 * a log of lots.
 *
 * <p>A <i>stay</i> is one wafer's time in one stage, and a <i>gap</i> is the time between two stays
 * of a wafer. A wafer is <i>blocked</i> while its process is over but it has nowhere to go. A
 * stage's <i>pace</i> is its time per wafer divided by its chambers. A <i>tick</i> is the step of
 * the log's clock. Times are in milliseconds.
 *
 * <p>Each threshold is explained beside its step, or in a record whose name ends in {@code
 * Parameters}. They were set by judgement, and are checked together: run {@code RoundTripTest} and
 * {@code LogTrialTest} in full after changing one.
 */
@NullMarked
package stepsim.analysis.calibrate.fitting;

import org.jspecify.annotations.NullMarked;
