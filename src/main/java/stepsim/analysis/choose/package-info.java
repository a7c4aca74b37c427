/** Internal. What should we buy? */
@NullMarked
package stepsim.analysis.choose;

import org.jspecify.annotations.NullMarked;
