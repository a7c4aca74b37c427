/** Internal. The meters that turn events into totals, and the one list of metrics. */
@NullMarked
package stepsim.measure;

import org.jspecify.annotations.NullMarked;
