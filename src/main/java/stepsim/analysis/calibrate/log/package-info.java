/**
 * Internal. Reads a tool's log and cleans it, so that the fit gets lots and wafers in place of
 * rows.
 *
 * <p>A <i>module</i> is a place that the log names, such as COT-1. A <i>stage</i> is a step of the
 * route, which one or more modules serve. A <i>stay</i> is one wafer's time in one module, and a
 * <i>pass</i> is one wafer's trip through the tool. Times are in milliseconds.
 *
 * <p>Start at {@link LogReader}. It collects the rows in {@code WaferRows}. {@code ToolAssembly}
 * then lists the steps that sort each tool's stays into stages and lots.
 */
@NullMarked
package stepsim.analysis.calibrate.log;

import org.jspecify.annotations.NullMarked;
