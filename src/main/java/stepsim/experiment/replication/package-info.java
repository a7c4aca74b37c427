/** Internal. One replication of a scenario, and what several say together. */
@NullMarked
package stepsim.experiment.replication;

import org.jspecify.annotations.NullMarked;
