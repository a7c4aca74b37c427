/** Internal. What was understood of the input? */
@NullMarked
package stepsim.analysis.check;

import org.jspecify.annotations.NullMarked;
