/** Internal. How long does one plan take, and which is best? */
@NullMarked
package stepsim.analysis.plan;

import org.jspecify.annotations.NullMarked;
