/**
 * Internal. Builds a scenario from a tool's log, and measures how well a scenario predicts that
 * log. Start at {@link CalibrateStudy}. The package {@code log} reads and cleans the log, and
 * {@code fitting} estimates each tool's structure and times.
 */
@NullMarked
package stepsim.analysis.calibrate;

import org.jspecify.annotations.NullMarked;
