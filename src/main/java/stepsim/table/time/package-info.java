/** Internal. Units, durations, dates and time zones as people write them. */
@NullMarked
package stepsim.table.time;

import org.jspecify.annotations.NullMarked;
