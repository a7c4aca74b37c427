/**
 * Internal. This package measures the load of one replication, by a trial of the fleet's capacity.
 */
@NullMarked
package stepsim.experiment.load;

import org.jspecify.annotations.NullMarked;
