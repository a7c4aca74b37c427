/** Files to model, with errors that point at the line. */
@NullMarked
package stepsim.input;

import org.jspecify.annotations.NullMarked;
