/** Internal. The figures of one design, as its replications arrive. */
@NullMarked
package stepsim.analysis.whatif;

import org.jspecify.annotations.NullMarked;
