/** Internal. Random draws, each keyed by what it is for and never by the order of events. */
@NullMarked
package stepsim.simulation.random;

import org.jspecify.annotations.NullMarked;
