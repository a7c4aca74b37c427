/** Internal. Lot lists and plans, read and written. */
@NullMarked
package stepsim.scenario.lots;

import org.jspecify.annotations.NullMarked;
