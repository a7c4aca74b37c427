/** Internal. How much can we start? */
@NullMarked
package stepsim.analysis.capacity;

import org.jspecify.annotations.NullMarked;
