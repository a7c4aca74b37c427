/** Internal. How many ports are needed? */
@NullMarked
package stepsim.analysis.ports;

import org.jspecify.annotations.NullMarked;
