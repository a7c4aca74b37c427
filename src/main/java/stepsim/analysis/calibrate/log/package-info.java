/** Internal. A tool's log, read and cleaned: its lots, and each wafer's stay at each stage. */
@NullMarked
package stepsim.analysis.calibrate.log;

import org.jspecify.annotations.NullMarked;
