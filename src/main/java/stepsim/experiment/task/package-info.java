/** Internal. Independent tasks, where they run, and how finished ones are saved. */
@NullMarked
package stepsim.experiment.task;

import org.jspecify.annotations.NullMarked;
