/** Internal. A queue whose content can be handed on without copying it. */
@NullMarked
package stepsim.queue;

import org.jspecify.annotations.NullMarked;
