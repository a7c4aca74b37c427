/** Internal. How a question is declared and put, whichever front door it comes through. */
@NullMarked
package stepsim.analysis.question;

import org.jspecify.annotations.NullMarked;
