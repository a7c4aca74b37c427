/** Internal. Numbers, names, warnings and summaries as a reader sees them. */
@NullMarked
package stepsim.output.words;

import org.jspecify.annotations.NullMarked;
