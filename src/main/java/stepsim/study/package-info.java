/** Replications, statistics and validation: a scenario in, plain result records out. */
@NullMarked
package stepsim.study;

import org.jspecify.annotations.NullMarked;
