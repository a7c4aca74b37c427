/**
 * Internal but for {@link InputException}. What all readers share: files, text, values, limits, and
 * errors that point at the line.
 */
@NullMarked
package stepsim.input;

import org.jspecify.annotations.NullMarked;
