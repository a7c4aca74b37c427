/** Internal. Units, durations, dates and time zones as people write them. */
@NullMarked
package stepsim.input.table.time;

import org.jspecify.annotations.NullMarked;
