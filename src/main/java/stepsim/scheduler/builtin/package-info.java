/** Internal. The built-in schedulers by name, and fifo. */
@NullMarked
package stepsim.scheduler.builtin;

import org.jspecify.annotations.NullMarked;
