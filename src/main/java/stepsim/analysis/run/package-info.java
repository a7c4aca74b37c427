/** Internal. What do these steppers deliver? */
@NullMarked
package stepsim.analysis.run;

import org.jspecify.annotations.NullMarked;
