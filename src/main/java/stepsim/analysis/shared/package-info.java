/** Internal. Words and warnings that the reports of several questions share. */
@NullMarked
package stepsim.analysis.shared;

import org.jspecify.annotations.NullMarked;
