/** Internal. Gantt charts and traces of events, as data. */
@NullMarked
package stepsim.trace;

import org.jspecify.annotations.NullMarked;
