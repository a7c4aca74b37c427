/** Internal. Numbers, names, warnings and summaries as a reader sees them. */
@NullMarked
package stepsim.words;

import org.jspecify.annotations.NullMarked;
