/** Internal. A file as rows of text. */
@NullMarked
package stepsim.table.sheet;

import org.jspecify.annotations.NullMarked;
