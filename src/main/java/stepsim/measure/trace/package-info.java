/** Internal. Gantt charts and traces of events, as data. */
@NullMarked
package stepsim.measure.trace;

import org.jspecify.annotations.NullMarked;
