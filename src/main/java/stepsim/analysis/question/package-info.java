/** Internal. Each study from its files and options to its report, for all the front doors. */
@NullMarked
package stepsim.analysis.question;

import org.jspecify.annotations.NullMarked;
