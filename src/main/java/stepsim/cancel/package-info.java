/** Internal. How long work learns that it is no longer wanted. */
@NullMarked
package stepsim.cancel;

import org.jspecify.annotations.NullMarked;
