/** Internal. Which scheduler makes the shortest plans? */
@NullMarked
package stepsim.analysis.compare;

import org.jspecify.annotations.NullMarked;
