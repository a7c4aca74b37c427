/** Internal. What the headings of a table say. */
@NullMarked
package stepsim.input.table.header;

import org.jspecify.annotations.NullMarked;
