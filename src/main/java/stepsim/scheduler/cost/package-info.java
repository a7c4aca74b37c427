/** Internal. The built-in objectives, what a plan costs under any, and bounds on that. */
@NullMarked
package stepsim.scheduler.cost;

import org.jspecify.annotations.NullMarked;
