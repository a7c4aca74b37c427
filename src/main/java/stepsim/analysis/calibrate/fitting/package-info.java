/** Internal. From a cleaned log to a tool's structure and times. */
@NullMarked
package stepsim.analysis.calibrate.fitting;

import org.jspecify.annotations.NullMarked;
