/**
 * Internal. Groups the fitted tools of a log into kinds. Tools are of one kind unless the log shows
 * that they differ, and a kind's times rest on the evidence of all its tools. Start at {@link
 * ToolKind#of}. Times are in milliseconds.
 */
@NullMarked
package stepsim.analysis.calibrate.kinds;

import org.jspecify.annotations.NullMarked;
