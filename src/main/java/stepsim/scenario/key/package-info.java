/** Internal. How a key is declared, and the reading, writing and schema that follow from that. */
@NullMarked
package stepsim.scenario.key;

import org.jspecify.annotations.NullMarked;
