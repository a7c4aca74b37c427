/** Internal. Can the predicted times be trusted? */
@NullMarked
package stepsim.analysis.validate;

import org.jspecify.annotations.NullMarked;
