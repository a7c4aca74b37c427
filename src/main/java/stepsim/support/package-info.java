/** Internal. Small parts that know nothing of fabs. */
@NullMarked
package stepsim.support;

import org.jspecify.annotations.NullMarked;
