/** Internal. Many replications of many designs, paired so that the designs can be compared. */
@NullMarked
package stepsim.experiment;

import org.jspecify.annotations.NullMarked;
