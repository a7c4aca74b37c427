/** Internal. This package runs one replication of a scenario, and pools the results of several. */
@NullMarked
package stepsim.experiment.replication;

import org.jspecify.annotations.NullMarked;
