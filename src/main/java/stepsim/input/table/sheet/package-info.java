/** Internal. A file as rows of text. */
@NullMarked
package stepsim.input.table.sheet;

import org.jspecify.annotations.NullMarked;
