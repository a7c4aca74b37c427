/** Internal. Lot lists and plans, read and written. */
@NullMarked
package stepsim.lots;

import org.jspecify.annotations.NullMarked;
