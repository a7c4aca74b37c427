/** Results to the terminal, JSON and CSV. It words and lays out figures, and computes none. */
@NullMarked
package stepsim.report;

import org.jspecify.annotations.NullMarked;
