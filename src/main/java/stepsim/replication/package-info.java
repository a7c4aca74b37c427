/** Internal. One replication of a scenario, and what several say together. */
@NullMarked
package stepsim.replication;

import org.jspecify.annotations.NullMarked;
