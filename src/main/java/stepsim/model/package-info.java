/** The words of the trade, as immutable values. Every time is in whole milliseconds. */
@NullMarked
package stepsim.model;

import org.jspecify.annotations.NullMarked;
