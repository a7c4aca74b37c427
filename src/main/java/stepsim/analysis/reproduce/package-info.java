/** Internal. Do the paper's results hold on fresh instances? */
@NullMarked
package stepsim.analysis.reproduce;

import org.jspecify.annotations.NullMarked;
