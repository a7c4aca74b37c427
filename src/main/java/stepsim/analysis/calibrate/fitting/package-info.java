/**
 * Internal. Estimates a tool's structure and times from its cleaned log. Start at {@link
 * LineFitter} for a log of wafers, and in the package {@code history} for a log of lots.
 *
 * <p>A <i>stay</i> is one wafer's time in one stage, and a <i>gap</i> is the time between two stays
 * of a wafer. A wafer is <i>blocked</i> while its process is over but it has nowhere to go. A
 * stage's <i>pace</i> is its time per wafer divided by its chambers. A <i>tick</i> is the step of
 * the log's clock. Times are in milliseconds.
 *
 * <p>The thresholds of each step are in a record whose name ends in {@code Parameters}. There is no
 * record of any threshold being tuned alone. {@code RoundTripTest} checks the thresholds for logs
 * of wafers together, by fitting the logs of simulated tools, so run that test in full after
 * changing one.
 */
@NullMarked
package stepsim.analysis.calibrate.fitting;

import org.jspecify.annotations.NullMarked;
