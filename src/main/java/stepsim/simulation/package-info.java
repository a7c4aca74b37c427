/**
 * Internal. One replication of the fab, event by event. Nothing here looks ahead or sees the
 * emulator.
 */
@NullMarked
package stepsim.simulation;

import org.jspecify.annotations.NullMarked;
