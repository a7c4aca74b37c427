/** Internal. What happened in one shift? */
@NullMarked
package stepsim.analysis.replay;

import org.jspecify.annotations.NullMarked;
