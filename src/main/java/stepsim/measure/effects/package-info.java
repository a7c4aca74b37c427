/** Internal. The meters that only some scenarios need. */
@NullMarked
package stepsim.measure.effects;

import org.jspecify.annotations.NullMarked;
