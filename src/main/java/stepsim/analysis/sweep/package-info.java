/** Internal. How do these designs compare? */
@NullMarked
package stepsim.analysis.sweep;

import org.jspecify.annotations.NullMarked;
